import { FIELD_LABELS, type FieldLabels } from '../fields/labels';

/** The strings of `SceneSlider`, besides its `label`, for which `{name}` stands. */
export interface SceneSliderLabels extends FieldLabels {
  play: string;
  pause: string;
}

export const LABELS: SceneSliderLabels = {
  ...FIELD_LABELS,
  play: 'Play {name}',
  pause: 'Pause {name}',
};
