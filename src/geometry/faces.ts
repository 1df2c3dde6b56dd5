import { eachFace, gatherSlowly, type Triangles } from './triangles';
import { finish, isDue, type Work } from '../math/work';

/** Writes (b − a) × (c − a) of one triangle, whose length is twice the triangle's area. */
export function areaVector({ positions: p, indices }: Triangles, triangle: number, out: Float64Array): void {
  const a = 3 * indices[3 * triangle];
  const b = 3 * indices[3 * triangle + 1];
  const c = 3 * indices[3 * triangle + 2];
  const ux = p[b] - p[a];
  const uy = p[b + 1] - p[a + 1];
  const uz = p[b + 2] - p[a + 2];
  const vx = p[c] - p[a];
  const vy = p[c + 1] - p[a + 1];
  const vz = p[c + 2] - p[a + 2];
  out[0] = uy * vz - uz * vy;
  out[1] = uz * vx - ux * vz;
  out[2] = ux * vy - uy * vx;
}

/** For each triangle, the unit normal of the face it belongs to. A face with no area gets zero. */
export function* findFaceNormals(mesh: Triangles): Work<Float32Array> {
  const { faces } = mesh;
  const count = mesh.indices.length / 3;
  const normals = new Float32Array(mesh.indices.length);
  const area = new Float64Array(3);
  for (let first = 0, end = 1; first < count; first = end++) {
    while (faces && end < count && faces[end] === faces[first]) end++;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let t = first; t < end; t++) {
      if (isDue(t)) yield;
      areaVector(mesh, t, area);
      x += area[0];
      y += area[1];
      z += area[2];
    }
    const size = Math.sqrt(x * x + y * y + z * z) || 1;
    for (let t = first; t < end; t++) {
      normals[3 * t] = x / size;
      normals[3 * t + 1] = y / size;
      normals[3 * t + 2] = z / size;
    }
  }
  return normals;
}

export const faceNormals = (mesh: Triangles): Float32Array => finish(findFaceNormals(mesh));

/** For each triangle, the mean of a three-number attribute over the area of its face. Of positions: the centroid. */
export function* findFaceMeans(mesh: Triangles, values: Float32Array): Work<Float32Array> {
  const { indices } = mesh;
  const means = new Float32Array(indices.length);
  const area = new Float64Array(3);
  const sum = new Float64Array(3);
  yield* eachFace(mesh, (first, end) => {
    let total = 0;
    sum.fill(0);
    for (let t = first; t < end; t++) {
      areaVector(mesh, t, area);
      const weight = Math.sqrt(area[0] ** 2 + area[1] ** 2 + area[2] ** 2) || 1e-100;
      total += 3 * weight;
      for (let k = 0; k < 9; k++) sum[k % 3] += weight * values[3 * indices[3 * t + ((k / 3) | 0)] + (k % 3)];
    }
    for (let k = 3 * first; k < 3 * end; k++) means[k] = sum[k % 3] / total;
  });
  return means;
}

export const faceMeans = (mesh: Triangles, values: Float32Array): Float32Array => finish(findFaceMeans(mesh, values));

/** A mesh for flat shading. It shares no vertex, and each corner carries its face's centroid, normal and colour. */
export interface FlatMesh {
  positions: Float32Array;
  centroids: Float32Array;
  normals: Float32Array;
  uvs?: Float32Array;
  colors?: Float32Array;
}

export function* flatten(mesh: Triangles): Work<FlatMesh> {
  const { positions, uvs, colors, indices } = mesh;
  const triangleOf = new Uint32Array(indices.length);
  for (let corner = 0; corner < indices.length; corner++) {
    if (isDue(corner)) yield;
    triangleOf[corner] = corner / 3;
  }
  return {
    positions: yield* gatherSlowly(positions, 3, indices),
    centroids: yield* gatherSlowly(yield* findFaceMeans(mesh, positions), 3, triangleOf),
    normals: yield* gatherSlowly(yield* findFaceNormals(mesh), 3, triangleOf),
    uvs: uvs && (yield* gatherSlowly(uvs, 2, indices)),
    colors: colors && (yield* gatherSlowly(yield* findFaceMeans(mesh, colors), 3, triangleOf)),
  };
}
