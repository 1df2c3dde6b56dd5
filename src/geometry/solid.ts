import { stir } from '../math/hash';
import { after } from './corners';
import { areaVector } from './faces';
import type { Box } from './box';
import type { Triangles } from './triangles';
import { weld } from './weld';
import { isDue, type Work } from '../math/work';

/**
 * True only if no back face can be seen from outside: the mesh is closed, and every triangle faces away from the
 * middle of its box. Closed meshes that fail the second test, such as a ring, are merely drawn a little slower.
 */
export function* isSolid(mesh: Triangles, { min, max }: Box): Work<boolean> {
  const { positions, indices } = mesh;
  const area = new Float64Array(3);
  for (let t = 0; t < indices.length / 3; t++) {
    if (isDue(t)) yield;
    areaVector(mesh, t, area);
    let outward = 0;
    for (let k = 0; k < 3; k++) outward += area[k] * (positions[3 * indices[3 * t] + k] - (min[k] + max[k]) / 2);
    if (outward < -1e-12 * (max[0] - min[0]) ** 3) return false;
  }

  // A closed mesh runs along each edge once in each direction, so these hashes cancel.
  const firsts = yield* weld(positions);
  let balance = 0;
  for (let i = 0; i < indices.length; i++) {
    if (isDue(i)) yield;
    const from = firsts[indices[i]];
    const to = firsts[indices[after(i)]];
    balance = (balance + stir(stir(1, from), to) - stir(stir(1, to), from)) | 0;
  }
  return balance === 0;
}
