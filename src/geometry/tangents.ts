import { cross, length, normalize, type Vec3 } from '../math/vec3';

/** ∂p/∂u and ∂p/∂v. */
export type Tangents = (u: number, v: number) => readonly [Vec3, Vec3];

/** The unit ∂p/∂u × ∂p/∂v. Where it vanishes, as at a pole, its limit from inside the unit square. */
export function normalFromTangents(tangents: Tangents, u: number, v: number): Vec3 {
  for (const step of [0, 1e-5, 1e-3]) {
    const [du, dv] = tangents(u + (u < 0.5 ? step : -step), v + (v < 0.5 ? step : -step));
    const normal = cross(du, dv);
    if (length(normal) > 1e-7 * (length(du) ** 2 + length(dv) ** 2)) return normalize(normal);
  }
  // A zero normal is filled in later from the faces round it.
  return [0, 0, 0];
}
