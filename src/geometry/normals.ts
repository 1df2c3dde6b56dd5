import { radians } from '../math/scalar';
import { groupCorners } from './corners';
import { findFaceNormals } from './faces';
import { gather, type Triangles } from './triangles';
import { applySenses, sensesByNeighbours } from './winding';
import { finish, isDue, type Work } from '../math/work';

/** Keeps a cube's and a hexagonal prism's edges, and rounds off a sphere of seven or more segments. */
export const DEFAULT_CREASE_ANGLE = 55;

/** Round a position with more faces than this, an even sample stands for them all, so a huge fan stays quick. */
const MAX_NEIGHBOURS = 256;

/** For each corner, the normalised sum of the normals of the faces round it that lie within the crease angle. */
function* cornerNormals(mesh: Triangles, creaseAngle: number): Work<Float32Array> {
  const groups = yield* groupCorners(mesh);
  const { starts, corners } = groups;
  const { faces } = mesh;
  const n = yield* findFaceNormals(mesh);
  // A face that is wound against its neighbours is smoothed as if it were not, and then gets that normal's reverse.
  const senses = yield* sensesByNeighbours(mesh, groups);
  yield* applySenses(n, senses);
  const limit = Math.cos(radians(creaseAngle)) - 1e-6;
  const result = new Float32Array(3 * corners.length);
  const around = new Uint32Array(MAX_NEIGHBOURS);

  for (let p = 0; p < starts.length - 2; p++) {
    const stride = Math.ceil((starts[p + 1] - starts[p]) / MAX_NEIGHBOURS);
    let count = 0;
    for (let i = starts[p]; i < starts[p + 1]; i += stride) {
      const triangle = (corners[i] / 3) | 0;
      // A polygon counts once, however many of its triangles meet here.
      if (!faces || !count || faces[triangle] !== faces[around[count - 1] / 3]) around[count++] = 3 * triangle;
    }
    for (let i = starts[p]; i < starts[p + 1]; i++) {
      if (isDue(i)) yield;
      const own = corners[i] - (corners[i] % 3);
      let x = 0;
      let y = 0;
      let z = 0;
      for (let j = 0; j < count; j++) {
        const other = around[j];
        if (n[own] * n[other] + n[own + 1] * n[other + 1] + n[own + 2] * n[other + 2] < limit) continue;
        x += n[other];
        y += n[other + 1];
        z += n[other + 2];
      }
      const size = Math.sqrt(x * x + y * y + z * z);
      const at = 3 * corners[i];
      result[at] = size > 1e-6 ? x / size : n[own];
      result[at + 1] = size > 1e-6 ? y / size : n[own + 1];
      result[at + 2] = size > 1e-6 ? z / size : n[own + 2];
    }
  }
  yield* applySenses(result, senses);
  return result;
}

function lacksNormal(normals: Float32Array | undefined, vertex: number): boolean {
  return !normals || !(normals[3 * vertex] || normals[3 * vertex + 1] || normals[3 * vertex + 2]);
}

type WithNormals = Triangles & { normals: Float32Array };

/** Gives a normal to each vertex that has none, or a zero one. A vertex on a crease becomes one for each side. */
export function* findNormals(mesh: Triangles, creaseAngle = DEFAULT_CREASE_ANGLE): Work<WithNormals> {
  const { normals: given, indices: old } = mesh;
  let whole = 0;
  while (whole < old.length && !lacksNormal(given, old[whole])) if (isDue(whole++)) yield;
  if (given && whole === old.length) return { ...mesh, normals: given };

  const n = yield* cornerNormals(mesh, creaseAngle);
  const indices = new Uint32Array(old.length);
  // New vertices made from the same old one form a chain, newest first.
  const newest = new Int32Array(mesh.positions.length / 3).fill(-1);
  const older = new Int32Array(old.length);
  const madeFrom = new Uint32Array(old.length);
  let count = 0;
  for (let corner = 0; corner < old.length; corner++) {
    if (isDue(corner)) yield;
    const vertex = old[corner];
    const at = 3 * corner;
    if (!lacksNormal(given, vertex)) for (let k = 0; k < 3; k++) n[at + k] = given![3 * vertex + k];
    let match = newest[vertex];
    for (let tries = 0; match >= 0; match = ++tries < 16 ? older[match] : -1) {
      const other = 3 * madeFrom[match];
      if (n[other] === n[at] && n[other + 1] === n[at + 1] && n[other + 2] === n[at + 2]) break;
    }
    if (match < 0) {
      older[count] = newest[vertex];
      madeFrom[count] = corner;
      match = newest[vertex] = count++;
    }
    indices[corner] = match;
  }

  const corners = madeFrom.subarray(0, count);
  const vertices = corners.map((corner) => old[corner]);
  const positions = gather(mesh.positions, 3, vertices);
  yield;
  const normals = gather(n, 3, corners);
  yield;
  return {
    positions,
    normals,
    uvs: mesh.uvs && gather(mesh.uvs, 2, vertices),
    colors: mesh.colors && gather(mesh.colors, 3, vertices),
    indices,
    faces: mesh.faces,
  };
}

export const fillNormals = (mesh: Triangles, creaseAngle?: number): WithNormals =>
  finish(findNormals(mesh, creaseAngle));
