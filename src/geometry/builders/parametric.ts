import * as v from 'valibot';
import { addScaled, scale, subtract, type Vec3 } from '../../math/vec3';
import { check, expected, fields, isNumber, rule, tuple } from '../../scene/check/values';
import { messageOf, quote } from '../../scene/messages';
import { isList } from '../../scene/share';
import { tessellate, type BuiltMesh } from '../sheets';
import { normalFromTangents, type Tangents } from '../tangents';
import { grid, type Segments } from './segments';

type Interval = readonly [from: number, to: number];

/** The options of `parametricMesh`. */
export interface ParametricOptions {
  /** The range of u. Defaults to `[0, 1]`. Reversing one range turns the surface inside out. */
  u?: Interval;
  /** The range of v. Defaults to `[0, 1]`. */
  v?: Interval;
  /** Pieces along u and v. Defaults to 64. */
  segments?: Segments;
}

const interval = v.optional(
  v.pipe(
    tuple<Interval>(2, 'two finite numbers, [from, to]'),
    rule(([from, to]) => from === to && `${quote([from, to])} is empty; give two different numbers.`),
  ),
  [0, 1],
);

const schema = fields({ u: interval, v: interval, segments: v.optional(grid, 64) });

/** In the unit square. Near the cube root of a double's precision, where a second-order difference errs least. */
const STEP = 5e-6;

/** The derivative of a curve on [0, 1]. It never looks outside, where the author's function may be undefined. */
function slope(curve: (t: number) => Vec3, t: number): Vec3 {
  if (t >= STEP && t <= 1 - STEP) return scale(subtract(curve(t + STEP), curve(t - STEP)), 0.5 / STEP);
  const step = t < 0.5 ? STEP : -STEP;
  const here = curve(t);
  return scale(addScaled(subtract(curve(t + 2 * step), here), subtract(curve(t + step), here), -4), -0.5 / step);
}

/** Exact at both ends. */
const along = ([from, to]: Interval, t: number): number => (1 - t) * from + t * to;

/** The surface that a function traces. Its normals are ∂p/∂u × ∂p/∂v, with the limit at poles. */
export function parametricMesh(surface: (u: number, v: number) => Vec3, options: ParametricOptions = {}): BuiltMesh {
  if (typeof surface !== 'function') throw new Error(`surface: ${expected('a function of (u, v)', surface)}`);
  const { u: us, v: vs, segments } = check(schema, options, 'options');

  function pointAt(s: number, t: number): Vec3 {
    const [u, w] = [along(us, s), along(vs, t)];
    let point: Vec3;
    try {
      point = surface(u, w);
    } catch (cause) {
      throw new Error(`surface at (u, v) = (${u}, ${w}): the function threw: ${messageOf(cause)}`, { cause });
    }
    // A copy, since a function may fill the same array each time.
    if (isList(point) && point.length === 3 && point.every(isNumber)) return [point[0], point[1], point[2]];
    throw new Error(`surface at (u, v) = (${u}, ${w}): ${expected('three finite numbers, [x, y, z]', point)}`);
  }

  const tangents: Tangents = (s, t) => [slope((x) => pointAt(x, t), s), slope((y) => pointAt(s, y), t)];
  return tessellate([
    {
      columns: segments[0],
      rows: segments[1],
      at: (s, t) => ({ position: pointAt(s, t), normal: normalFromTangents(tangents, s, t) }),
    },
  ]);
}
