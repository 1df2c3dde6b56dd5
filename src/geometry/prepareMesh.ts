import { fingerprint } from '../math/hash';
import { finish, type Work } from '../math/work';
import type { Mesh } from '../scene/types';
import { findNormals } from './normals';
import type { PreparedMesh } from './prepare';
import { isSolid } from './solid';
import { boxOf, type Box } from './box';
import { projectUvs, toTriangles, type Triangles } from './triangles';

// Both are weak: a prepared mesh lives as long as a scene or a picture that uses it.
const byMesh = new WeakMap<Mesh, PreparedMesh>();
const byPositions = new WeakMap<ArrayLike<number>, PreparedMesh>();

/** `frame` is the box that an image is projected across, where the mesh has no coordinates. */
export function* prepareTriangles(triangles: Triangles, key: string, frame?: Box): Work<PreparedMesh> {
  const box = boxOf(triangles.positions);
  yield;
  const mesh = yield* findNormals(triangles);
  yield;
  const solid = yield* isSolid(triangles, box);
  return { ...mesh, uvs: mesh.uvs ?? projectUvs(mesh.positions, frame ?? box), key, box, solid };
}

export function prepareMesh(source: Mesh): PreparedMesh {
  const known = byMesh.get(source);
  if (known) return known;
  const triangles = toTriangles(source);
  const { positions, normals, uvs, colors, indices, faces } = triangles;
  const key = fingerprint(positions, normals, uvs, colors, indices, faces);
  let prepared = byPositions.get(source.positions);
  if (prepared?.key !== key) {
    prepared = finish(prepareTriangles(triangles, key));
    byPositions.set(source.positions, prepared);
  }
  byMesh.set(source, prepared);
  return prepared;
}
