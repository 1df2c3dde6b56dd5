import type { Vec3 } from '../math/vec3';
import type { SurfacePoint } from './sheets';
import { normalFromTangents, type Tangents } from './tangents';

/** The cubic Bernstein polynomials. */
export const basis = (t: number): number[] => [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];

const slopes = (t: number): number[] => [-3 * (1 - t) ** 2, 3 * (1 - t) * (1 - 3 * t), 3 * t * (2 - 3 * t), 3 * t * t];

function blend(controls: readonly Vec3[], across: number[], along: number[]): Vec3 {
  let x = 0;
  let y = 0;
  let z = 0;
  for (let k = 0; k < 16; k++) {
    const weight = across[k % 4] * along[k >> 2];
    x += weight * controls[k][0];
    y += weight * controls[k][1];
    z += weight * controls[k][2];
  }
  return [x, y, z];
}

/** A point of the bicubic patch with 16 control points, in four rows along u. */
export function bezierPoint(controls: readonly Vec3[], u: number, v: number): SurfacePoint {
  const tangents: Tangents = (s, t) => [blend(controls, slopes(s), basis(t)), blend(controls, basis(s), slopes(t))];
  return { position: blend(controls, basis(u), basis(v)), normal: normalFromTangents(tangents, u, v) };
}
