import { fingerprint } from '../math/hash';
import { completeShape } from '../scene/shapes';
import type { Mesh, Shape, ShapeName } from '../scene/types';
import { fillNormals, findNormals } from './normals';
import { buildShape } from './shapes';
import type { BuiltMesh } from './sheets';
import { isSolid } from './solid';
import { boxOf, projectUvs, toTriangles, type Box, type Triangles } from './triangles';
import { finish, type Work } from './work';

/** A mesh ready to draw or probe. */
export interface PreparedMesh extends Triangles {
  /** Equal meshes have equal keys. */
  key: string;
  normals: Float32Array;
  uvs: Float32Array;
  box: Box;
  /** From outside, only front faces can be seen. */
  solid: boolean;
}

// All three are weak: a prepared mesh lives as long as a scene or a picture that uses it.
const shapes = new Map<string, WeakRef<PreparedMesh>>();
const byMesh = new WeakMap<Mesh, PreparedMesh>();
const byPositions = new WeakMap<ArrayLike<number>, PreparedMesh>();

function prepareShape(source: ShapeName | Shape): PreparedMesh {
  const shape = completeShape(source);
  const key = `${shape.type} ${shape.segments}`;
  let prepared = shapes.get(key)?.deref();
  if (!prepared) {
    const mesh = fillNormals(buildShape(shape)) as BuiltMesh;
    // The teapot is open at its spout and round its lid.
    prepared = { ...mesh, key, box: boxOf(mesh.positions), solid: shape.type !== 'plane' && shape.type !== 'teapot' };
    shapes.set(key, new WeakRef(prepared));
  }
  return prepared;
}

/** `frame` is the box that an image is projected across, where the mesh has no coordinates. */
export function* prepareTriangles(triangles: Triangles, key: string, frame?: Box): Work<PreparedMesh> {
  const box = boxOf(triangles.positions);
  yield;
  const mesh = yield* findNormals(triangles);
  yield;
  const solid = yield* isSolid(triangles, box);
  return { ...mesh, uvs: mesh.uvs ?? projectUvs(mesh.positions, frame ?? box), key, box, solid };
}

function prepareMesh(source: Mesh): PreparedMesh {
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

export function prepare(geometry: ShapeName | Shape | Mesh): PreparedMesh {
  if (typeof geometry === 'string' || geometry.type !== 'mesh') return prepareShape(geometry);
  return byMesh.get(geometry) ?? prepareMesh(geometry);
}
