import { radians } from '../math/scalar';
import { dot, scale as times, type Vec3 } from '../math/vec3';
import type { CompleteObject } from '../scene/types';

/** An object's transform. Matrices are in column order. */
export interface Placement {
  /** 4 × 4, from the mesh's space to the world. */
  matrix: number[];
  /** 3 × 3, the inverse transpose up to a positive factor. */
  normalMatrix: number[];
  /** A mirror image winds its triangles the other way. */
  mirrored: boolean;
}

export function placementOf({
  position,
  rotation,
  scale,
}: Pick<CompleteObject, 'position' | 'rotation' | 'scale'>): Placement {
  const factors: Vec3 = typeof scale === 'number' ? [scale, scale, scale] : scale;
  // OGL's matrix classes would do this, but they cannot be tree-shaken and cost a tenth of the first download.
  const [cx, cy, cz] = rotation.map((angle) => Math.cos(radians(angle)));
  const [sx, sy, sz] = rotation.map((angle) => Math.sin(radians(angle)));
  // The columns of Rz · Ry · Rx.
  const axes: Vec3[] = [
    [cz * cy, sz * cy, -sy],
    [cz * sy * sx - sz * cx, sz * sy * sx + cz * cx, cy * sx],
    [cz * sy * cx + sz * sx, sz * sy * cx - cz * sx, cy * cx],
  ];
  // The inverse transpose of R·S is R·S⁻¹. Times the smallest factor, it stays within range at any size.
  const smallest = Math.min(...factors.map(Math.abs));
  return {
    matrix: [...axes.flatMap((axis, i) => [...times(axis, factors[i]), 0]), ...position, 1],
    normalMatrix: axes.flatMap((axis, i) => times(axis, smallest / factors[i])),
    mirrored: factors[0] * factors[1] * factors[2] < 0,
  };
}

export const placePoint = ({ matrix: m }: Placement, [x, y, z]: Vec3): Vec3 => [
  m[0] * x + m[4] * y + m[8] * z + m[12],
  m[1] * x + m[5] * y + m[9] * z + m[13],
  m[2] * x + m[6] * y + m[10] * z + m[14],
];

/** The result is not of unit length. */
export const placeNormal = ({ normalMatrix: m }: Placement, [x, y, z]: Vec3): Vec3 => [
  m[0] * x + m[3] * y + m[6] * z,
  m[1] * x + m[4] * y + m[7] * z,
  m[2] * x + m[5] * y + m[8] * z,
];

/** A vector of the world in the mesh's space. The matrix's columns are square to each other, which makes this simple. */
export function unplaceVector({ matrix: m }: Placement, vector: Vec3): Vec3 {
  const along = (at: number): number => {
    const axis: Vec3 = [m[at], m[at + 1], m[at + 2]];
    return dot(axis, vector) / dot(axis, axis);
  };
  return [along(0), along(4), along(8)];
}
