import type { Attenuation, Light } from '../../scene/types';
import { FIELD_LABELS, type FieldLabels } from '../fields/labels';
import type { LightField } from './kinds';

/** Every string that `LightController` shows or speaks. A field, light type or coefficient is the key of its label. */
export interface LightControllerLabels
  extends FieldLabels, Record<LightField | Light['type'] | keyof Attenuation, string> {
  title: string;
  /** Names a light's group of fields. `{name}` is its id, here and in the next three. */
  light: string;
  /** Names the switch in a light's row. */
  switchLight: string;
  /** Names the remove button. */
  removeLight: string;
  /** Stands in for a lone field that the light's type lacks. `{field}` is that field's label. */
  notApplicable: string;
  empty: string;
  /** The add button's tooltip at the limit of `{count}` lights. */
  full: string;
  advanced: string;
  none: string;
  inverseSquare: string;
  custom: string;
}

export const LABELS: LightControllerLabels = {
  ...FIELD_LABELS,
  title: 'Lights',
  light: 'Light: {name}',
  switchLight: '{name} on',
  removeLight: 'Remove {name}',
  notApplicable: '{field} does not apply to {name}.',
  add: 'Add light',
  remove: 'Remove',
  empty: 'No lights. Only ambient light and emission remain.',
  full: 'A scene holds at most {count} lights.',
  enabled: 'On',
  type: 'Type',
  directional: 'Directional',
  point: 'Point',
  spot: 'Spot',
  area: 'Area',
  color: 'Colour',
  intensity: 'Intensity',
  position: 'Position',
  direction: 'Direction',
  azimuth: 'Azimuth',
  elevation: 'Elevation',
  aim: 'Aim at the origin',
  cutoff: 'Cone angle',
  softness: 'Softness',
  exponent: 'Exponent',
  width: 'Width',
  height: 'Height',
  castShadow: 'Casts shadows',
  attenuation: 'Attenuation',
  none: 'None',
  inverseSquare: 'Inverse square',
  custom: 'Custom',
  constant: 'constant',
  linear: 'linear',
  quadratic: 'quadratic',
  advanced: 'Advanced',
  ambient: 'Ambient',
  diffuse: 'Diffuse',
  specular: 'Specular',
  sceneAmbient: 'Scene ambient',
};
