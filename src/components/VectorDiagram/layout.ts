import { wrap, type PlanarShade } from '../../lighting/planar';
import { degrees } from '../../math/scalar';
import { point } from '../diagram/shapes';

export type VectorName = 'n' | 'l' | 'v' | 'r' | 'h';

export const VECTORS: readonly VectorName[] = ['n', 'l', 'v', 'r', 'h'];
export const HEIGHT = 238;
export const CENTRE = /* @__PURE__ */ point(160, 148);

/** Arrows, their letters and the knobs each have a ring, as each angle's letter has, so no two kinds can collide. */
export const RINGS = { arrow: 98, letter: 109, knob: 134 };

/** The three angles that the equation takes a cosine of. */
export const PRODUCTS = [
  { pair: ['n', 'l'], dot: 'nDotL', letter: 'θ', symbol: 'l', name: 'diffuse', radius: 30 },
  { pair: ['r', 'v'], dot: 'rDotV', letter: 'φ', symbol: 'r', name: 'phong', radius: 72 },
  { pair: ['n', 'h'], dot: 'nDotH', letter: 'ψ', symbol: 'h', name: 'blinn', radius: 51 },
] as const;

export type Product = (typeof PRODUCTS)[number];

/** From the first vector of a pair to the second, the short way. */
export const sweepOf = (shade: PlanarShade, { pair }: Product): number => wrap(shade[pair[1]] - shade[pair[0]]);

/** Moves angles as little as possible until they are `gap` apart, keeping their order (pool adjacent violators). */
export function spread(angles: number[], gap: number): number[] {
  const order = angles.map((_, i) => i).sort((a, b) => angles[a] - angles[b]);
  const pools: { mean: number; size: number }[] = [];
  order.forEach((index, rank) => {
    let pool = { mean: angles[index] - rank * gap, size: 1 };
    while (pools.length && pools.at(-1)!.mean > pool.mean) {
      const before = pools.pop()!;
      const size = before.size + pool.size;
      pool = { mean: (before.mean * before.size + pool.mean * pool.size) / size, size };
    }
    pools.push(pool);
  });
  const means = pools.flatMap(({ mean, size }) => Array<number>(size).fill(mean));
  return angles.map((_, index) => means[order.indexOf(index)] + order.indexOf(index) * gap);
}

/** The angle nearest to `wanted` at which a letter on this ring touches none of the lines. */
export function clearOf(lines: number[], wanted: number, radius: number): number {
  const room = degrees(6.5 / radius);
  const isClear = (angle: number): boolean => lines.every((line) => Math.abs(wrap(angle - line)) > room - 1e-6);
  return [wanted, ...lines.flatMap((line) => [line - room, line + room])]
    .filter(isClear)
    .reduce((best, angle) => (Math.abs(wrap(angle - wanted)) < Math.abs(wrap(best - wanted)) ? angle : best));
}
