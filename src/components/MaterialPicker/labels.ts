import { LATER_MODELS } from '../../reflection';
import type { ModelName, PresetName, With } from '../../scene/types';
import { FIELD_LABELS, type FieldLabels } from '../fields/labels';

/** Every string that `MaterialPicker` shows or speaks. A preset's or a model's name is the key of its label. */
export interface MaterialPickerLabels extends FieldLabels, Partial<Record<PresetName | ModelName, string>> {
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
  model?: string;
  /** The choice that leaves the model to the scene's shading. */
  sceneModel?: string;
  /** Names an author's model that has no name. */
  customModel?: string;
  roughness?: string;
}

export const MODEL_LABELS: Record<ModelName, string> = {
  lambert: 'Lambert',
  phong: 'Phong',
  blinn: 'Blinn',
  toon: 'Toon',
  ...LATER_MODELS,
};

export const LABELS: With<MaterialPickerLabels, ModelName | 'model' | 'sceneModel' | 'customModel' | 'roughness'> = {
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
  model: 'Model',
  sceneModel: 'The scene’s',
  customModel: 'Custom',
  roughness: 'Roughness',
  ...MODEL_LABELS,
};

export const presetLabel = (name: PresetName, labels: MaterialPickerLabels): string =>
  labels[name] ?? name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');
