import { stir } from '../math/hash';
import type { Work } from '../math/work';
import type { Overlays } from '../scene/types';
import { findFaceMeans, findFaceNormals } from './faces';
import type { PreparedMesh } from './prepare';
import { eachFace, gatherSlowly } from './triangles';
import { weld } from './weld';

/** Three numbers for each line's start, and three for its end point or its normal. */
export interface Lines {
  starts: Float32Array;
  ends: Float32Array;
}

/** The outlines of the faces. An edge that a face runs along both ways is one of its diagonals, and is left out. */
function* wireframe(mesh: PreparedMesh): Work<Lines> {
  const { positions, indices } = mesh;
  const firsts = yield* weld(positions);
  const [lows, highs] = [new Uint32Array(indices.length), new Uint32Array(indices.length)];
  // Each edge's number, from 1, by its hash. A Set of millions would hold the page up each time it grew.
  const table = new Uint32Array(2 ** Math.ceil(Math.log2(1.25 * indices.length + 1)));
  // Memory is claimed as it is first written, and hashes would claim it all at once.
  for (let at = 0; at < table.length; at += 2 ** 18) {
    if (at) yield;
    table.fill(0, at, at + 2 ** 18);
  }
  let count = 0;
  function add(edge: number): void {
    const [low, high] = [Math.floor(edge / firsts.length), edge % firsts.length];
    let slot = stir(stir(0, low), high) & (table.length - 1);
    for (; table[slot]; slot = (slot + 1) % table.length) {
      if (lows[table[slot] - 1] === low && highs[table[slot] - 1] === high) return;
    }
    lows[count] = low;
    highs[count] = high;
    table[slot] = ++count;
  }

  yield* eachFace(mesh, (first, end) => {
    const outline = new Set<number>();
    for (let i = 3 * first; i < 3 * end; i++) {
      const [a, b] = [firsts[indices[i]], firsts[indices[i % 3 === 2 ? i - 2 : i + 1]]];
      const edge = Math.min(a, b) * firsts.length + Math.max(a, b);
      if (!outline.delete(edge)) outline.add(edge);
    }
    outline.forEach(add);
  });
  return {
    starts: yield* gatherSlowly(positions, 3, lows.subarray(0, count)),
    ends: yield* gatherSlowly(positions, 3, highs.subarray(0, count)),
  };
}

function* normalsOfFaces(mesh: PreparedMesh): Work<Lines> {
  const firsts = new Uint32Array(mesh.indices.length / 3);
  let count = 0;
  yield* eachFace(mesh, (first) => (firsts[count++] = first));
  const order = firsts.subarray(0, count);
  return {
    starts: yield* gatherSlowly(yield* findFaceMeans(mesh, mesh.positions), 3, order),
    ends: yield* gatherSlowly(yield* findFaceNormals(mesh), 3, order),
  };
}

/** A mesh has its vertices' normals ready. */
export const OVERLAY_LINES: Record<Exclude<keyof Overlays, 'vertexNormals'>, (mesh: PreparedMesh) => Work<Lines>> = {
  wireframe,
  faceNormals: normalsOfFaces,
};
