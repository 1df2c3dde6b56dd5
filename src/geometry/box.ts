import type { Vec3 } from '../math/vec3';

export interface Box {
  min: Vec3;
  max: Vec3;
}

/** The box round some points, given as x, y, z in turn. With no points it is the origin. */
export function boxOf(points: ArrayLike<number>): Box {
  const min: [number, number, number] = [points[0] ?? 0, points[1] ?? 0, points[2] ?? 0];
  const max: [number, number, number] = [...min];
  for (let i = 0; i < points.length; i += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const value = points[i + axis];
      if (value < min[axis]) min[axis] = value;
      else if (value > max[axis]) max[axis] = value;
    }
  }
  return { min, max };
}

export const cornersOf = ({ min, max }: Box): Vec3[] =>
  Array.from({ length: 8 }, (_, i) => [(i & 1 ? max : min)[0], (i & 2 ? max : min)[1], (i & 4 ? max : min)[2]]);
