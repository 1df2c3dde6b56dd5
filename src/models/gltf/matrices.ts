import type { Triangles } from '../../geometry/triangles';
import { cross, dot, type Vec3 } from '../../math/vec3';
import { MAX_MAGNITUDE } from '../../scene/limits';
import { badCoordinate, fail } from '../faults';
import type { Job } from '../job';
import { originNear } from '../mesh/origin';

/** 4 × 4, in column order. */
export type Matrix = number[];

export const IDENTITY: Matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export const times = (a: Matrix, b: Matrix): Matrix =>
  a.map((_, i) => [0, 1, 2, 3].reduce((sum, k) => sum + a[4 * k + (i % 4)] * b[i - (i % 4) + k], 0));

/** Scales, then turns by a unit quaternion, then moves. */
export function compose(translation: number[], [x, y, z, w]: number[], scale: number[]): Matrix {
  const axes = [
    [1 - 2 * (y * y + z * z), 2 * (x * y + w * z), 2 * (x * z - w * y)],
    [2 * (x * y - w * z), 1 - 2 * (x * x + z * z), 2 * (y * z + w * x)],
    [2 * (x * z + w * y), 2 * (y * z - w * x), 1 - 2 * (x * x + y * y)],
  ];
  return [...axes.flatMap((axis, n) => [...axis.map((value) => value * scale[n]), 0]), ...translation, 1];
}

const column = (m: Matrix, n: number): Vec3 => [m[4 * n], m[4 * n + 1], m[4 * n + 2]];

export const mirrors = (m: Matrix): boolean => dot(cross(column(m, 0), column(m, 1)), column(m, 2)) < 0;

/** The same transform into a world whose origin is the job's. */
export function fromOrigin(m: Matrix, job: Job): Matrix {
  const origin = originNear(column(m, 3), job);
  return m.map((value, i) => value - (origin[i - 12] ?? 0));
}

/** Returns what transforms a range of these vertices, in place. */
export function mover(
  { positions: p, normals: n }: Omit<Triangles, 'indices'>,
  m: Matrix,
  place: string,
): (from: number, to: number) => void {
  const [x, y, z] = [column(m, 0), column(m, 1), column(m, 2)];
  const sign = mirrors(m) ? -1 : 1;
  // The cofactors are the inverse transpose, times the determinant.
  const [cx, cy, cz] = [cross(y, z), cross(z, x), cross(x, y)];
  return (from, to) => {
    for (let i = 3 * from; i < 3 * to; i += 3) {
      const [px, py, pz] = [p[i], p[i + 1], p[i + 2]];
      for (let k = 0; k < 3; k++) {
        const value = (p[i + k] = m[k] * px + m[4 + k] * py + m[8 + k] * pz + m[12 + k]);
        if (!(Math.abs(value) <= MAX_MAGNITUDE)) fail(`${place}: ${badCoordinate(value)}`);
      }
      if (!n) continue;
      const nx = cx[0] * n[i] + cy[0] * n[i + 1] + cz[0] * n[i + 2];
      const ny = cx[1] * n[i] + cy[1] * n[i + 1] + cz[1] * n[i + 2];
      const nz = cx[2] * n[i] + cy[2] * n[i + 1] + cz[2] * n[i + 2];
      const size = sign * Math.sqrt(nx * nx + ny * ny + nz * nz);
      n[i] = nx / size || 0;
      n[i + 1] = ny / size || 0;
      n[i + 2] = nz / size || 0;
    }
  };
}
