import { completeShape } from '../scene/shapes';
import type { Material, Shape, ShapeName } from '../scene/types';
import { buildShape } from './shapes';
import { boxOf, type Box } from './box';
import type { Triangles } from './triangles';

/** A mesh ready to draw or probe. */
export interface PreparedMesh extends Triangles {
  /** Equal meshes have equal keys. */
  key: string;
  normals: Float32Array;
  uvs: Float32Array;
  box: Box;
  /** From outside, only front faces can be seen. */
  solid: boolean;
  /** No part of it can hide or shadow another. Known only for built-in shapes. */
  convex?: boolean;
}

/** A mesh of an object, and the material that its file gave it. */
export interface Piece {
  mesh: PreparedMesh;
  material?: Material;
}

// Weak: a prepared shape lives as long as a scene or a picture that uses it.
const shapes = new Map<string, WeakRef<PreparedMesh>>();

export function prepareShape(source: ShapeName | Shape): PreparedMesh {
  const shape = completeShape(source);
  const key = `${shape.type} ${shape.segments}`;
  let prepared = shapes.get(key)?.deref();
  if (!prepared) {
    const mesh = buildShape(shape);
    // The teapot is open at its spout and round its lid.
    const solid = shape.type !== 'plane' && shape.type !== 'teapot';
    prepared = { ...mesh, key, box: boxOf(mesh.positions), solid, convex: solid && shape.type !== 'torus' };
    shapes.set(key, new WeakRef(prepared));
  }
  return prepared;
}
