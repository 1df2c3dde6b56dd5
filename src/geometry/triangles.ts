import { type Work } from '../math/work';
import type { Mesh } from '../scene/types';
import type { Box } from './box';

/** A mesh in the arrays that the GPU takes, before normals are settled. */
export interface Triangles {
  positions: Float32Array;
  normals?: Float32Array;
  uvs?: Float32Array;
  colors?: Float32Array;
  indices: Uint32Array;
  faces?: Uint32Array;
}

const floats = (values?: ArrayLike<number>): Float32Array | undefined =>
  values && (values instanceof Float32Array ? values : new Float32Array(values));

const words = (values?: ArrayLike<number>): Uint32Array | undefined =>
  values && (values instanceof Uint32Array ? values : new Uint32Array(values));

export function toTriangles(mesh: Mesh): Triangles {
  return {
    positions: floats(mesh.positions)!,
    normals: floats(mesh.normals),
    uvs: floats(mesh.uvs),
    colors: floats(mesh.colors),
    indices: words(mesh.indices) ?? new Uint32Array(mesh.positions.length / 3).map((_, i) => i),
    faces: words(mesh.faces),
  };
}

/** A new attribute array, with `size` numbers from `values` for each vertex named in `order`. */
export function gather(values: Float32Array, size: number, order: Uint32Array): Float32Array {
  const result = new Float32Array(size * order.length);
  for (let i = 0; i < order.length; i++) {
    for (let k = 0; k < size; k++) result[size * i + k] = values[size * order[i] + k];
  }
  return result;
}

/** The same, with pauses. */
export function* gatherSlowly(values: Float32Array, size: number, order: Uint32Array): Work<Float32Array> {
  const result = new Float32Array(size * order.length);
  for (let at = 0; at < order.length; at += 2 ** 16) {
    if (at) yield;
    result.set(gather(values, size, order.subarray(at, at + 2 ** 16)), size * at);
  }
  return result;
}

/** Calls `visit` with each face's first triangle and the one after its last. */
export function* eachFace({ indices, faces }: Triangles, visit: (first: number, end: number) => void): Work<void> {
  const count = indices.length / 3;
  for (let first = 0, end = 1, done = 0; first < count; first = end++) {
    if (++done % 4096 === 0) yield;
    while (faces && end < count && faces[end] === faces[first]) end++;
    visit(first, end);
  }
}

/** Texture coordinates for a mesh that has none: the image is projected along z, or along y onto a floor. */
export function projectUvs(positions: Float32Array, { min, max }: Box): Float32Array {
  const [width, height, depth] = max.map((value, axis) => value - min[axis]);
  const floor = height < 0.1 * depth;
  const size = Math.max(width, floor ? depth : height) || 1;
  const uvs = new Float32Array((2 * positions.length) / 3);
  for (let i = 0; i < positions.length / 3; i++) {
    uvs[2 * i] = (positions[3 * i] - min[0]) / size;
    uvs[2 * i + 1] = (floor ? max[2] - positions[3 * i + 2] : positions[3 * i + 1] - min[1]) / size;
  }
  return uvs;
}
