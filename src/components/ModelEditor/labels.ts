import type { ModelName } from '../../scene/types';
import { FIELD_LABELS, type FieldLabels } from '../fields/labels';
import { MODEL_LABELS } from '../MaterialPicker/labels';

/** Every string that `ModelEditor` shows or speaks, but for the messages about faulty code. */
export interface ModelEditorLabels extends FieldLabels, Record<ModelName, string> {
  title: string;
  /** Names the menu of models. */
  start: string;
  /** A model that has no name. */
  unnamed: string;
  /** Names an edited built-in model, whose own name is `{name}`. */
  edited: string;
  open: string;
  code: string;
  hint: string;
  /** `{line}` is its number. */
  line: string;
  /** Follows an error. */
  kept: string;
  /** `{where}` is the next, here and in the two after it. */
  outOfSteps: string;
  notANumber: string;
  negative: string;
  /** `{share}` is a percentage, and the others are degrees. */
  where: string;
  parameters: string;
  parameterName: string;
  parameterKind: string;
  number: string;
  switch: string;
  color: string;
  add: string;
  /** `{name}` is a parameter's, here and in the next two. */
  remove: string;
  lowest: string;
  highest: string;
  badName: string;
}

export const LABELS: ModelEditorLabels = {
  ...FIELD_LABELS,
  title: 'Model editor',
  start: 'Start from',
  ...MODEL_LABELS,
  unnamed: 'Custom',
  edited: '{name}, edited',
  open: 'Open .brdf',
  code: 'GLSL code',
  hint: 'The code may read kd, ks, shininess, roughness, tangent, bitangent and its parameters.',
  line: 'Line {line}',
  kept: 'The last model that worked stays in use.',
  outOfSteps: 'A loop runs out of steps {where}.',
  notANumber: 'The result is NaN or infinite, and is drawn black, {where}.',
  negative: 'The result is negative, and is drawn black, {where}.',
  where:
    'in {share}% of the directions tried, such as with the light {light}° and the eye {eye}° from the normal, and {turn}° apart round it',
  parameters: 'Edit parameters',
  parameterName: 'New parameter',
  parameterKind: 'Kind',
  number: 'Number',
  switch: 'Switch',
  color: 'Colour',
  add: 'Add',
  remove: 'Remove {name}',
  lowest: '{name} minimum',
  highest: '{name} maximum',
  badName: 'Use a new name of letters, digits and single underscores, which is no GLSL keyword.',
};
