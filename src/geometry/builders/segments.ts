import * as v from 'valibot';
import { segments } from '../../scene/check/geometry';
import type { Schema } from '../../scene/check/values';
import { expected, rule } from '../../scene/check/values';
import { isList } from '../../scene/share';

/** How many pieces a surface is cut into: one number for both directions, or one for each. */
export type Segments = number | readonly [number, number];

const pair = v.pipe(
  v.unknown(),
  rule((input: unknown) => (input as unknown[]).length !== 2 && expected('one whole number or two', input)),
  v.transform((input) => Array.from(input as number[])),
  v.tuple([segments, segments]),
);

const both = v.pipe(
  segments,
  v.transform((n): [number, number] => [n, n]),
);

/** Reads `Segments` as columns and rows. */
export const grid: Schema<[number, number]> = v.lazy((input) => (isList(input) ? pair : both));
