import { cross, dot, subtract, tripleAt, type Vec3 } from '../math/vec3';
import type { Bvh } from './bvh';
import type { Triangles } from './triangles';

/** The points `origin + t · direction`. The direction may have any length. */
export interface Ray {
  origin: Vec3;
  direction: Vec3;
}

export interface Crossing {
  t: number;
  /** Of the triangle's three corners. All are 0 or more if the ray passes inside it. */
  weights: Vec3;
  /** The ray meets the side from which the corners run clockwise. */
  back: boolean;
}

export const cornersOfTriangle = ({ positions, indices }: Triangles, triangle: number): Vec3[] => [
  tripleAt(positions, indices[3 * triangle]),
  tripleAt(positions, indices[3 * triangle + 1]),
  tripleAt(positions, indices[3 * triangle + 2]),
];

/** Where a ray meets a triangle's plane (Möller and Trumbore 1997). A parallel ray gives NaN or an infinity. */
export function crossPlane(corners: Vec3[], { origin, direction }: Ray): Crossing {
  const edge1 = subtract(corners[1], corners[0]);
  const edge2 = subtract(corners[2], corners[0]);
  const offset = subtract(origin, corners[0]);
  const p = cross(direction, edge2);
  const q = cross(offset, edge1);
  const determinant = dot(edge1, p);
  const u = dot(offset, p) / determinant;
  const v = dot(direction, q) / determinant;
  return { t: dot(edge2, q) / determinant, weights: [1 - u - v, u, v], back: determinant < 0 };
}

function meetsBox(boxes: Float32Array, node: number, { origin, direction }: Ray, from: number, to: number): boolean {
  for (let k = 0; k < 3; k++) {
    const a = (boxes[6 * node + k] - origin[k]) / direction[k];
    const b = (boxes[6 * node + k + 3] - origin[k]) / direction[k];
    // A ray that lies in a face of the box gives NaN, which fails both tests and so narrows nothing.
    if (Math.min(a, b) > from) from = Math.min(a, b);
    if (Math.max(a, b) < to) to = Math.max(a, b);
  }
  return from <= to + 1e-9 * Math.abs(to);
}

/** The first triangle that a ray meets with `from < t < to`, of those that `counts`. */
export function castRay(
  mesh: Triangles,
  bvh: Bvh,
  ray: Ray,
  from: number,
  to: number,
  counts?: (crossing: Crossing & { triangle: number }) => boolean,
): (Crossing & { triangle: number }) | undefined {
  const { boxes, skips, firsts, order } = bvh;
  let nearest: (Crossing & { triangle: number }) | undefined;
  for (let node = 0; node < skips.length;) {
    if (!meetsBox(boxes, node, ray, from, to)) {
      node = skips[node];
      continue;
    }
    for (let i = firsts[node]; i < firsts[node + 1]; i++) {
      const crossing = crossPlane(cornersOfTriangle(mesh, order[i]), ray);
      if (crossing.t > from && crossing.t < to && Math.min(...crossing.weights) >= -1e-9) {
        const found = { triangle: order[i], ...crossing };
        if (counts && !counts(found)) continue;
        nearest = found;
        to = crossing.t;
      }
    }
    node++;
  }
  return nearest;
}
