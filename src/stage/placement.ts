import { radians } from '../math/scalar';
import { addScaled, dot, each, multiply, scale as times, type Vec3 } from '../math/vec3';
import type { CompleteObject } from '../scene/types';

/** An object's transform. Matrices are in column order. */
export interface Placement {
  /** 4 × 4, from the mesh's space to the world. */
  matrix: number[];
  /** Its first three columns. They are square to each other. */
  axes: [Vec3, Vec3, Vec3];
  /** What to multiply a normal by, so that `axes` acts on it as the inverse transpose, up to a positive factor. */
  normalScale: Vec3;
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
  const turned: Vec3[] = [
    [cz * cy, sz * cy, -sy],
    [cz * sy * sx - sz * cx, sz * sy * sx + cz * cx, cy * sx],
    [cz * sy * cx + sz * sx, sz * sy * cx - cz * sx, cy * cx],
  ];
  const [x, y, z] = turned.map((axis, i) => times(axis, factors[i]));
  // The inverse transpose of R·S is R·S·S⁻². Times the smallest factor, it stays within range at any size.
  const smallest = Math.min(...factors.map(Math.abs));
  return {
    matrix: [...x, 0, ...y, 0, ...z, 0, ...position, 1],
    axes: [x, y, z],
    normalScale: each(factors, (factor) => smallest / factor ** 2),
    mirrored: factors[0] * factors[1] * factors[2] < 0,
  };
}

export const placePoint = ({ matrix: m }: Placement, [x, y, z]: Vec3): Vec3 => [
  m[0] * x + m[4] * y + m[8] * z + m[12],
  m[1] * x + m[5] * y + m[9] * z + m[13],
  m[2] * x + m[6] * y + m[10] * z + m[14],
];

/** The result is not of unit length. */
export function placeNormal({ axes: [x, y, z], normalScale }: Placement, normal: Vec3): Vec3 {
  const [a, b, c] = multiply(normal, normalScale);
  return addScaled(addScaled(times(x, a), y, b), z, c);
}

/** A vector of the world in the mesh's space. */
export function unplaceVector({ axes }: Placement, vector: Vec3): Vec3 {
  const along = (axis: Vec3): number => dot(axis, vector) / dot(axis, axis);
  return [along(axes[0]), along(axes[1]), along(axes[2])];
}
