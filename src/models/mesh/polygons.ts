import earcut from 'earcut';
import type { Work } from '../../math/work';
import { count } from '../../scene/messages';
import { fail } from '../faults';
import { wordList, type List } from './list';

/** Ear clipping cannot pause, and on a tangled outline its time grows faster than the square of this. */
const MAX_CONCAVE_CORNERS = 10_000;

/** An outline as u, v pairs, seen along the axis nearest its normal (Newell's method), and counter-clockwise. */
function project(p: Float32Array, corners: Uint32Array, first: number, size: number): number[] {
  const origin = 3 * corners[first];
  const at = (i: number, axis: number): number => p[3 * corners[first + (i % size)] + axis] - p[origin + axis];
  const normal = [0, 1, 2].map((axis) => {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    let area = 0;
    for (let i = 0; i < size; i++) area += at(i, u) * at(i + 1, v) - at(i, v) * at(i + 1, u);
    return area;
  });
  const sizes = normal.map(Math.abs);
  const axis = sizes.indexOf(Math.max(...sizes));
  const sign = normal[axis] < 0 ? -1 : 1;
  const flat: number[] = [];
  for (let i = 0; i < size; i++) flat.push(at(i, (axis + 1) % 3), sign * at(i, (axis + 2) % 3));
  return flat;
}

const turn = (flat: number[], a: number, b: number, c: number): number =>
  (flat[2 * b] - flat[2 * a]) * (flat[2 * c + 1] - flat[2 * a + 1]) -
  (flat[2 * b + 1] - flat[2 * a + 1]) * (flat[2 * c] - flat[2 * a]);

function cutPolygon(flat: number[], first: number, out: List<Uint32Array>): void {
  const size = flat.length / 2;
  // A fan is right whenever none of its triangles turns backwards.
  let isFan = true;
  for (let i = 2; isFan && i < size; i++) isFan = turn(flat, 0, i - 1, i) >= 0;
  if (!isFan && size > MAX_CONCAVE_CORNERS) {
    fail(`a concave face of ${count(size)} corners is over the limit of ${count(MAX_CONCAVE_CORNERS)}; triangulate it`);
  }
  const ears = isFan ? [] : earcut(flat);
  if (!ears.length) for (let i = 2; i < size; i++) ears.push(0, i - 1, i);
  for (let i = 0; i < ears.length; i += 3) {
    const swap = Number(turn(flat, ears[i], ears[i + 1], ears[i + 2]) < 0);
    out.push(first + ears[i]);
    out.push(first + ears[i + 1 + swap]);
    out.push(first + ears[i + 2 - swap]);
  }
}

/** False if the halves on either side of the diagonal a–c face opposite ways: then it runs outside the quad. */
function isInside(p: Float32Array, a: number, b: number, c: number, d: number): boolean {
  let [bc, cd, bd, cc] = [0, 0, 0, 0];
  for (let k = 0; k < 3; k++) {
    const toB = p[3 * b + k] - p[3 * a + k];
    const toC = p[3 * c + k] - p[3 * a + k];
    const toD = p[3 * d + k] - p[3 * a + k];
    bc += toB * toC;
    cd += toC * toD;
    bd += toB * toD;
    cc += toC * toC;
  }
  // (b × c) · (c × d), by the Binet–Cauchy identity.
  return bc * cd >= bd * cc;
}

const QUAD = [0, 1, 2, 0, 2, 3];

export interface Cut {
  /** Three places in `corners` for each triangle. */
  order: Uint32Array;
  /** Each triangle's polygon. */
  faces: Uint32Array;
}

/** Cuts polygons of `sizes` corners each into triangles. Undefined if they all are triangles already. */
export function* triangulate(p: Float32Array, corners: Uint32Array, sizes: Uint32Array): Work<Cut | undefined> {
  if (corners.length === 3 * sizes.length) return undefined;
  const most = corners.length - 2 * sizes.length;
  const [order, faces] = [wordList(3 * most), wordList(most)];
  for (let face = 0, first = 0, effort = 0; face < sizes.length; first += sizes[face++]) {
    const size = sizes[face];
    if (size > 4) cutPolygon(project(p, corners, first, size), first, order);
    else {
      const shift = Number(
        size === 4 && !isInside(p, corners[first], corners[first + 1], corners[first + 2], corners[first + 3]),
      );
      for (let i = 0; i < 3 * (size - 2); i++) order.push(first + ((QUAD[i] + shift) & 3));
    }
    while (3 * faces.length < order.length) faces.push(face);
    if ((effort += size * size) > 50_000) yield (effort = 0);
  }
  return { order: order.view(), faces: faces.view() };
}
