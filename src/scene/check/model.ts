import * as v from 'valibot';
import { MODEL_NAMES } from '../defaults';
import { quote } from '../messages';
import type { CustomModel, ModelName, ModelParameter } from '../types';
import { boolean, color, fields, number, oneOf, record, text, type Schema } from './values';

// The code itself is read, and its limits are checked, when it is first run.

const anyNumber = number();

const parameter: Schema<ModelParameter> = fields({
  value: v.lazy((input): Schema<ModelParameter['value']> =>
    typeof input === 'number' ? anyNumber : typeof input === 'boolean' ? boolean : color,
  ),
  min: v.optional(anyNumber),
  max: v.optional(anyNumber),
});

const parameters = v.pipe(
  record<Record<string, unknown>>((input) => {
    const odd = Object.keys(input).find((name) => !/^(?!.*__)[a-z_]\w*$/i.test(name));
    return odd !== undefined && `${quote(odd)} is not a GLSL name; use letters, digits and single underscores.`;
  }),
  v.record(v.any(), parameter),
) as Schema<Record<string, ModelParameter>>;

export const customModel: Schema<CustomModel> = fields({
  name: v.optional(text),
  glsl: text,
  parameters: v.optional(parameters),
});

const named = oneOf('reflection model', MODEL_NAMES);

export const model: Schema<ModelName | CustomModel> = v.lazy((input) =>
  typeof input === 'object' ? customModel : named,
);
