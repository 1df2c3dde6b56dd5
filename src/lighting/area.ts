import { addScaled, frameOf, normalize, scale, type Vec3 } from '../math/vec3';
import type { CompleteLight } from '../scene/types';

export type Area = Extract<CompleteLight, { type: 'area' }>;

/** The rectangle's two sides, as vectors. */
export function sidesOfArea({ direction, width, height }: Area): [Vec3, Vec3] {
  const { right, up } = frameOf(normalize(direction));
  return [scale(right, width), scale(up, height)];
}

/** Points of the rectangle, by their shares of its two sides. */
export function pointsAt(light: Area, places: number[][]): Vec3[] {
  const [across, along] = sidesOfArea(light);
  return places.map(([s, t]) => addScaled(addScaled(light.position, across, s - 0.5), along, t - 0.5));
}

// prettier-ignore
export const cornersOfArea = (light: Area): Vec3[] => pointsAt(light, [[0, 0], [1, 0], [1, 1], [0, 1]]);
