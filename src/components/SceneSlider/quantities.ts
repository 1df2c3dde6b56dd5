import { check, number } from '../../scene/check/values';
import { turnedNear, WHOLE } from '../../scene/paths/blend';
import { COLORS } from '../../scene/paths/inside';
import { follow } from '../../scene/paths/walk';
import type { CompleteScene, ModelParameter } from '../../scene/types';
import { linearTrack, rangeOf, trackOf, type Track } from '../fields/numbers';
import { orFault } from '../state/useOwnValue';

/** What a slider shows of a number. An author may give any of these. */
export interface Quantity {
  label: string;
  min?: number;
  max?: number;
  step?: number;
  unit?: string;
}

type Range = [min: number, max: number];

const RANGES = new Map<string, Range>([
  ['azimuth', [-180, 180]],
  ['elevation', [-90, 90]],
  ['rotation', [-180, 180]],
  ['cutoff', [0, 180]],
  ['fov', [10, 120]],
  ['distance', [1, 12]],
  ['position', [-5, 5]],
  ['target', [-5, 5]],
  ['direction', [-1, 1]],
  ['offset', [-1, 1]],
  ['scale', [0.1, 3]],
  ['repeat', [0.5, 16]],
  ['width', [0, 5]],
  ['height', [0, 5]],
  ['intensity', [0, 3]],
  ['strength', [0, 3]],
  ['exponent', [0, 128]],
  ['shininess', [1, 1000]],
  ['anisotropy', [1, 16]],
  ['bands', [1, 12]],
  ['bounces', [0, 8]],
  ['samples', [1, 512]],
  ['segments', [3, 64]],
]);

const ANGLES = ['azimuth', 'elevation', 'rotation', 'cutoff', 'fov'];

/** A path's last name, with the index of a part if it ends in one. A model's parameter goes by its own name. */
export function nameOf(path: string): { name: string; part?: number; isParameter: boolean } {
  const [, parameter, name = '', part] =
    /(?:parameters\.(\w+)\.value|([a-z]+))(?:[.[](\d+)\]?)?$/i.exec(path.slice(-200)) ?? [];
  return { name: parameter ?? name, part: part ? Number(part) : undefined, isParameter: Boolean(parameter) };
}

/** What suits the number at this path. It needs no scene, so a slider looks the same before its scene has come. */
export function usualQuantity(path: string): Quantity {
  const { name, part, isParameter } = nameOf(path);
  const parts = isParameter || COLORS.includes(name) ? ['red', 'green', 'blue'] : ['x', 'y', 'z'];
  const suffix = part === undefined ? '' : ` ${parts[part] ?? part}`;
  if (isParameter) return { label: name + suffix };
  const words = name === 'fov' ? 'field of view' : name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  const [min, max] = RANGES.get(name) ?? [];
  return {
    label: (words.replace(/./, (first) => first.toUpperCase()) || 'Value') + suffix,
    min,
    max,
    step: WHOLE.includes(name) ? 1 : undefined,
    unit: ANGLES.includes(name) ? '°' : undefined,
  };
}

/** The ends that a model gives its own parameter. */
export function declaredRange(scene: CompleteScene, path: string): Pick<Quantity, 'min' | 'max'> {
  if (!path.endsWith('.value')) return {};
  const { min, max } = orFault(() => follow(scene, path.slice(0, -'.value'.length)).value as ModelParameter, {
    value: 0,
  }).value;
  return { min, max };
}

/** The slider's ends and its track. Ends that nobody gave take in `first`, the number that it started with. */
export function scaleOf(given: Partial<Quantity>, usual: Quantity, first: number): { ends: Range; track: Track } {
  for (const key of ['min', 'max'] as const) if (given[key] !== undefined) check(number(), given[key], key);
  const step = given.step === undefined ? usual.step : check(number(1e-9), given.step, 'step');
  const wide = rangeOf({ value: first, min: given.min, max: given.max });
  // A usual end gives way to a given one beyond it. Unless it is an angle's, it also gives way to the number itself.
  const { min = NaN, max = NaN } = usual;
  const isAngle = usual.unit !== undefined;
  const ends: Range = [
    given.min ?? (min < (given.max ?? Infinity) && (isAngle || min <= first) ? min : wide[0]),
    given.max ?? (max > (given.min ?? -Infinity) && (isAngle || max >= first) ? max : wide[1]),
  ];
  if (ends[0] >= ends[1])
    throw new Error(`min: ${ends[0]} is not below max, which is ${ends[1]}; swap or change them.`);
  return { ends, track: step ? linearTrack(...ends, step) : trackOf(ends) };
}

/** An azimuth reads from −180 to 180. The thumb stays on the turn, and at the end, where it was `left`. */
export function azimuthOnTrack(azimuth: number, low: number, high: number, left: number | undefined): number {
  const middle = (low + high) / 2;
  const turned = turnedNear(azimuth, left ?? middle);
  return turned >= low - 1e-6 && turned <= high + 1e-6 ? turned : turnedNear(azimuth, middle);
}
