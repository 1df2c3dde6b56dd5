import type { ModelName } from '../../scene/types';
import { MODEL_LABELS } from '../MaterialPicker/labels';

/** Everything that a `LobePlot` shows or says in words. Words in braces are filled in. */
export interface LobePlotLabels extends Partial<Record<ModelName, string>> {
  title: string;
  /** The polar plot, for screen readers. `{angle}` is the angle of incidence. */
  polar: string;
  /** The curves, for screen readers. It has `{angle}` too. */
  curves: string;
  incidence: string;
  /** The title of the curves' x axis. */
  eyeAngle: string;
  phong: string;
  blinn: string;
  /** `{angle}` is how far the eye moves from the mirror direction before the highlight is half as bright. */
  halfWidth: string;
  /** Names the directions in which Phong's model gives nothing. */
  cutoff: string;
  /** Names a custom model that has no name. */
  custom?: string;
  /** `{value}` is from 0 to 1. */
  roughness?: string;
  /** The solid, for screen readers. It has `{angle}` too. */
  solid?: string;
  /** Names the handle that turns the solid. */
  turn?: string;
  /** The plot of the share that is reflected, for screen readers. */
  energy?: string;
  /** `{share}` is a percentage. */
  share?: string;
  /** Names the shares above 100%. */
  excess?: string;
}

export type LobeText = Required<LobePlotLabels>;

export const LABELS: LobeText = {
  title: 'Specular lobe',
  polar: 'The highlight’s strength in each direction, for light that arrives {angle}° from the normal.',
  curves: 'The highlight’s strength against the eye’s angle. It peaks in the mirror direction, at {angle}°.',
  incidence: 'Angle of incidence',
  eyeAngle: 'Eye’s angle from the normal',
  ...MODEL_LABELS,
  halfWidth: 'half at ±{angle}°',
  cutoff: 'Cut-off',
  custom: 'Custom',
  roughness: 'roughness {value}',
  solid: 'The lobe as a solid, for light that arrives {angle}° from the normal.',
  turn: 'Turn the lobe',
  energy: 'The share of the arriving light that is reflected, against the angle of incidence.',
  share: 'reflects {share}%',
  excess: 'More than it receives',
};
