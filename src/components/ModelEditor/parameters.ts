import type { CustomModel, ModelParameter } from '../../scene/types';

export const NEW_PARAMETERS = {
  number: { value: 0.5, min: 0, max: 1 },
  switch: { value: true },
  color: { value: [1, 1, 1] },
} as const satisfies Record<string, ModelParameter>;

export type ParameterKind = keyof typeof NEW_PARAMETERS;

export const kindOf = (value: ModelParameter['value']): ParameterKind =>
  typeof value === 'number' ? 'number' : typeof value === 'boolean' ? 'switch' : 'color';

/** Changes a parameter, if the model has one of that name and kind. */
export function withParameter(model: CustomModel, name: string, next: ModelParameter): CustomModel {
  const { parameters = {} } = model;
  const fits = Object.hasOwn(parameters, name) && kindOf(parameters[name].value) === kindOf(next.value);
  return fits ? { ...model, parameters: { ...parameters, [name]: next } } : model;
}
