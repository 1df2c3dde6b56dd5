import type { CustomModel, ModelParameter } from '../../scene/types';
import { linearTrack, logTrack, type Track } from '../fields/numbers';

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

/** The ends of a slider. One that is not given is the nearest of 0, ±1, ±10 and so on that takes the value in. */
export function rangeOf({ value, min, max }: ModelParameter): [min: number, max: number] {
  const reach = 10 ** Math.ceil(Math.log10(Math.max(1, ...[Number(value), min ?? 0, max ?? 0].map(Math.abs))));
  const ends = [min ?? (Math.min(Number(value), max ?? 0) < 0 ? -reach : 0), max ?? reach];
  return [Math.min(...ends), Math.max(...ends)];
}

/** A range such as 1 to 1000 goes by ratios. */
export function trackOf([min, max]: [number, number]): Track {
  if (min > 0 && max / min >= 100) return logTrack(min, max);
  return linearTrack(min, max, Number(`1e${Math.floor(Math.log10(max - min || 1)) - 2}`));
}
