import { findFaceNormals } from '../../geometry/faces';
import type { Triangles } from '../../geometry/triangles';
import { weld } from '../../geometry/weld';
import { applySenses, sensesByNeighbours } from '../../geometry/winding';
import { isDue, type Work } from '../../math/work';
import type { Job } from '../job';
import { pick, scaleColors, sliced } from '../mesh/arrays';
import { wordList } from '../mesh/list';
import { narrow } from '../mesh/origin';
import { triangulate } from '../mesh/polygons';
import { SMOOTHING_OFF, type Statements } from './statements';

/** Round a position with more variants than this, the rest are not shared, so a huge fan stays quick. */
const MAX_TRIES = 32;

/** Numbers the distinct (v, a, b) of some corners. An empty `a` or `b` is all alike. `firsts` has a corner of each. */
function* distinct(
  v: Uint32Array,
  a: Uint32Array,
  b: Uint32Array,
  positions: number,
): Work<{ ids: Uint32Array; firsts: Uint32Array }> {
  const ids = new Uint32Array(v.length);
  const newest = new Uint32Array(positions);
  const [older, firsts] = [wordList(1.1 * positions), wordList(1.1 * positions)];
  const [x, y] = [a.length ? a : v, b.length ? b : v];
  yield* sliced(v.length, (from, to) => {
    for (let i = from; i < to; i++) {
      let id = newest[v[i]];
      for (let tries = 1; id; id = tries++ < MAX_TRIES ? older.data[id - 1] : 0) {
        const other = firsts.data[id - 1];
        if (x[other] === x[i] && y[other] === y[i]) break;
      }
      if (!id) {
        older.push(newest[v[i]]);
        firsts.push(i);
        id = newest[v[i]] = firsts.length;
      }
      ids[i] = id - 1;
    }
  });
  return { ids, firsts: firsts.view() };
}

/** Adds normals for the corners that have none but whose faces follow an `s`: flat if it is off, else the group's. */
function* smooth(file: Statements, shape: Triangles, v: Uint32Array): Work<void> {
  const { normals, sizes, smoothing } = file;
  if (!smoothing.length || (file.vn.list.length && !file.vn.list.view().includes(0))) return;
  file.vn.list.pad(v.length);
  const vn = file.vn.list.data;
  const groups = new Uint32Array(v.length);
  for (let face = 0, i = 0; face < sizes.length; face++) {
    for (const end = i + sizes.data[face]; i < end; i++) groups[i] = vn[i] ? 0 : smoothing.data[face];
    if (isDue(face)) yield;
  }
  const places = yield* pick(yield* weld(shape.positions), 1, v);
  const { ids, firsts } = yield* distinct(places, groups, groups, shape.positions.length / 3);
  const flat = yield* findFaceNormals(shape);
  // Faces that are wound backwards would cancel their neighbours. These normals then wind them the right way.
  yield* applySenses(flat, yield* sensesByNeighbours(shape));
  const given = normals.length / 3;
  normals.pad(3 * (given + firsts.length + (groups.includes(SMOOTHING_OFF) ? sizes.length : 0)));
  const sums = normals.data;
  for (let face = 0, i = 0, triangle = 0; face < sizes.length; face++) {
    while (shape.faces ? shape.faces[triangle] < face : triangle < face) triangle++;
    for (const end = i + sizes.data[face]; i < end; i++) {
      if (!groups[i]) continue;
      const slot = given + (groups[i] === SMOOTHING_OFF ? firsts.length + face : ids[i]);
      for (let k = 0; k < 3; k++) sums[3 * slot + k] += flat[3 * triangle + k];
      vn[i] = slot + 1;
    }
    if (isDue(face)) yield;
  }
  for (let at = 3 * given; at < normals.length; at += 3) {
    const size = Math.sqrt(sums[at] ** 2 + sums[at + 1] ** 2 + sums[at + 2] ** 2);
    for (let k = 0; k < 3; k++) sums[at + k] = size > 1e-6 ? sums[at + k] / size : 0;
    if (isDue(at)) yield;
  }
}

/** An attribute for each vertex, which is zero where its corner has no index. */
function* lookUp(values: Float32Array, size: number, indices: Uint32Array, corners: Uint32Array): Work<Float32Array> {
  const result = new Float32Array(size * corners.length);
  yield* sliced(corners.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const index = indices[corners[i]];
      for (let k = 0; index && k < size; k++) result[size * i + k] = values[size * (index - 1) + k];
    }
  });
  return result;
}

/** The whole file as one mesh, with one vertex for each combination of position, coordinates and normal in use. */
export function* meshOf(file: Statements, job: Job): Work<Triangles> {
  const v = file.v.list.view();
  yield* sliced(v.length, (from, to) => {
    for (let i = from; i < to; i++) v[i]--;
  });
  const positions = yield* narrow(file.positions.view(), v[0], job);
  const cut = yield* triangulate(positions, v, file.sizes.view());
  if (file.smoothing.length) {
    yield* smooth(file, { positions, indices: cut ? yield* pick(v, 1, cut.order) : v, faces: cut?.faces }, v);
  }
  const [vt, vn] = [file.vt.list.view(), file.vn.list.view()];
  const { ids, firsts } = yield* distinct(v, vt, vn, positions.length / 3);
  const used = yield* pick(v, 1, firsts);
  const mesh: Triangles = {
    positions: yield* pick(positions, 3, used),
    indices: cut ? yield* pick(ids, 1, cut.order) : ids,
    faces: cut?.faces,
  };
  if (vn.length) mesh.normals = yield* lookUp(file.normals.data, 3, vn, firsts);
  if (vt.length) mesh.uvs = yield* lookUp(file.uvs.data, 2, vt, firsts);
  if (file.colors.length) {
    while (file.colors.length < positions.length) file.colors.push(NaN);
    mesh.colors = yield* pick(file.colors.data, 3, used);
    yield* scaleColors(mesh.colors);
  }
  return mesh;
}
