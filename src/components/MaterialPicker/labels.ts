import type { PresetName } from '../../scene/types';
import { FIELD_LABELS, type FieldLabels } from '../fields/labels';

/** Every string that `MaterialPicker` shows or speaks. A preset's name is the key of its label. */
export interface MaterialPickerLabels extends FieldLabels, Partial<Record<PresetName, string>> {
  title: string;
  /** The title when `side` is `'back'`. */
  backTitle: string;
  presets: string;
  /** Shown in place of a preset's name when the material matches none. */
  custom: string;
  ambient: string;
  diffuse: string;
  specular: string;
  emission: string;
  shininess: string;
  opacity: string;
}

export const LABELS: MaterialPickerLabels = {
  ...FIELD_LABELS,
  title: 'Material',
  backTitle: 'Back material',
  presets: 'Presets',
  custom: 'Custom',
  ambient: 'Ambient',
  diffuse: 'Diffuse',
  specular: 'Specular',
  emission: 'Emission',
  shininess: 'Shininess',
  opacity: 'Opacity',
};

export const presetLabel = (name: PresetName, labels: MaterialPickerLabels): string =>
  labels[name] ?? name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');
