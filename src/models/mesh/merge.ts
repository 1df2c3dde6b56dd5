import type { Triangles } from '../../geometry/triangles';
import type { Work } from '../../math/work';
import type { RawPart } from '../job';
import { ATTRIBUTES } from './arrays';

function* merge(meshes: Triangles[]): Work<Triangles> {
  const vertices = meshes.reduce((sum, { positions }) => sum + positions.length / 3, 0);
  const corners = meshes.reduce((sum, { indices }) => sum + indices.length, 0);
  const all = { indices: new Uint32Array(corners), faces: new Uint32Array(corners / 3) } as Required<Triangles>;
  for (const [key, size] of ATTRIBUTES) {
    if (meshes.some((mesh) => mesh[key])) all[key] = new Float32Array(size * vertices).fill(key === 'colors' ? 1 : 0);
  }
  let [vertex, corner, face] = [0, 0, 0];
  for (const mesh of meshes) {
    const { indices, faces } = mesh;
    for (const [key, size] of ATTRIBUTES) if (mesh[key]) all[key].set(mesh[key], size * vertex);
    for (let t = 0; t < indices.length / 3; t++) {
      all.faces[corner / 3 + t] = t && faces && faces[t] === faces[t - 1] ? face : ++face;
    }
    for (let i = 0; i < indices.length; i++) all.indices[corner++] = vertex + indices[i];
    vertex += mesh.positions.length / 3;
    yield;
  }
  return all;
}

/** One part for each material, for a model with more parts than a scene may have objects. */
export function* mergeParts(parts: RawPart[]): Work<RawPart[]> {
  const groups = new Map<RawPart['material'], Triangles[]>(parts.map(({ material }) => [material, []]));
  for (const { material, mesh } of parts) groups.get(material)!.push(mesh);
  const merged: RawPart[] = [];
  for (const [material, meshes] of groups) merged.push({ material, mesh: yield* merge(meshes) });
  return merged;
}
