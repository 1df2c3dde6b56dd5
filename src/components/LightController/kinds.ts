import type { Light } from '../../scene/types';

/** A part of `LightController` that `fields` can ask for. */
export type LightField =
  | 'enabled'
  | 'type'
  | 'color'
  | 'intensity'
  | 'position'
  | 'direction'
  | 'azimuth'
  | 'elevation'
  | 'aim'
  | 'cutoff'
  | 'softness'
  | 'exponent'
  | 'width'
  | 'height'
  | 'attenuation'
  | 'castShadow'
  | 'ambient'
  | 'diffuse'
  | 'specular'
  | 'sceneAmbient'
  | 'add'
  | 'remove';

/** The fields that only some types of light have. Those named after a key of the light also survive a retyping. */
const OWN_FIELDS: Record<Light['type'], readonly LightField[]> = {
  directional: ['direction', 'azimuth', 'elevation'],
  point: ['position', 'attenuation'],
  spot: ['position', 'direction', 'azimuth', 'elevation', 'aim', 'cutoff', 'softness', 'exponent', 'attenuation'],
  area: ['position', 'direction', 'azimuth', 'elevation', 'aim', 'width', 'height', 'attenuation'],
};

export const ADVANCED_FIELDS: readonly LightField[] = ['ambient', 'diffuse', 'specular', 'castShadow', 'sceneAmbient'];

/** Every field, in the order shown. */
export const LIGHT_FIELDS: readonly LightField[] = [
  'enabled',
  'type',
  'color',
  'intensity',
  ...new Set([...OWN_FIELDS.spot, ...OWN_FIELDS.area].filter((field) => field !== 'attenuation')),
  'attenuation',
  ...ADVANCED_FIELDS,
  'add',
  'remove',
];

/** Whether a light of this type has the field. */
export const hasField = (type: Light['type'], field: string): boolean =>
  OWN_FIELDS[type].includes(field as LightField) ||
  !Object.values(OWN_FIELDS).some((own) => own.includes(field as LightField));
