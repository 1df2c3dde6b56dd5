import { add, addScaled, cross, dot, normalize, scale, subtract, type Vec3 } from '../math/vec3';
import type { Directions, Inputs } from './model';

/** The mirror direction, the halfway vector and the dot products, from three unit vectors. */
export function directionsOf(n: Vec3, l: Vec3, v: Vec3): Directions & { r: Vec3 } {
  const nDotL = dot(n, l);
  const r = subtract(scale(n, 2 * nDotL), l);
  const h = normalize(add(l, v));
  return { n, l, v, r, h, nDotL, rDotV: dot(r, v), nDotH: dot(n, h) };
}

/** The twin of `findTangents`, in shaders/models/authored.glsl. With no axes, the world's serve. */
export function tangentAt(n: Vec3, smoothNormal = n, axes?: Inputs['axes']): Vec3 {
  const east = cross(axes?.[1] ?? [0, 1, 0], normalize(smoothNormal));
  const along: Vec3 = dot(east, east) > 1e-8 ? east : (axes?.[0] ?? [1, 0, 0]);
  return normalize(addScaled(along, n, -dot(n, along)));
}
