import type { Overlays } from '../scene/types';
import { faceMeans, faceNormals } from './faces';
import type { PreparedMesh } from './prepare';
import { eachFace, gather } from './triangles';
import { weld } from './weld';
import { finish } from '../math/work';

/** Three numbers for each line's start, and three for its end point or its normal. */
export interface Lines {
  starts: Float32Array;
  ends: Float32Array;
}

/** The outlines of the faces. An edge that a face runs along both ways is one of its diagonals, and is left out. */
function wireframe(mesh: PreparedMesh): Lines {
  const { positions, indices } = mesh;
  const firsts = finish(weld(positions));
  const edges = new Set<number>();
  const outline = new Set<number>();
  eachFace(mesh, (first, end) => {
    outline.clear();
    for (let i = 3 * first; i < 3 * end; i++) {
      const [a, b] = [firsts[indices[i]], firsts[indices[i % 3 === 2 ? i - 2 : i + 1]]];
      const edge = Math.min(a, b) * firsts.length + Math.max(a, b);
      if (!outline.delete(edge)) outline.add(edge);
    }
    outline.forEach((edge) => edges.add(edge));
  });
  return {
    starts: gather(
      positions,
      3,
      Uint32Array.from(edges, (edge) => edge / firsts.length),
    ),
    ends: gather(
      positions,
      3,
      Uint32Array.from(edges, (edge) => edge % firsts.length),
    ),
  };
}

function normalsOfFaces(mesh: PreparedMesh): Lines {
  const firsts: number[] = [];
  eachFace(mesh, (first) => firsts.push(first));
  const order = new Uint32Array(firsts);
  return { starts: gather(faceMeans(mesh, mesh.positions), 3, order), ends: gather(faceNormals(mesh), 3, order) };
}

export const OVERLAY_LINES: Record<keyof Overlays, (mesh: PreparedMesh) => Lines> = {
  wireframe,
  faceNormals: normalsOfFaces,
  vertexNormals: ({ positions, normals }) => ({ starts: positions, ends: normals }),
};
