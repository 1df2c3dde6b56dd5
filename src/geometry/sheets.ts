import { distance, type Vec3 } from '../math/vec3';
import type { Mesh } from '../scene/types';

export interface SurfacePoint {
  position: Vec3;
  normal: Vec3;
  /** Defaults to the parameters (u, v). */
  uv?: readonly [number, number];
}

/** A surface over the unit square, whose front is the side that ∂p/∂u × ∂p/∂v points to. */
export interface Sheet {
  columns: number;
  rows: number;
  at(u: number, v: number): SurfacePoint;
  /** The whole sheet is one flat polygon, like a cylinder's cap. */
  polygon?: boolean;
}

/** A mesh that a builder made, with every array a lit, textured surface needs. */
export interface BuiltMesh extends Mesh {
  positions: Float32Array;
  normals: Float32Array;
  uvs: Float32Array;
  indices: Uint32Array;
  faces: Uint32Array;
  colors?: Float32Array;
}

interface Corner {
  point: SurfacePoint;
  u: number;
  v: number;
  /** Given when a triangle first uses the corner. */
  index: number;
}

/** Which edge of a quad has shrunk to a point, or −1. */
function poleOf(quad: Corner[]): number {
  const edges = quad.map(({ point }, k) => distance(point.position, quad[(k + 1) % 4].point.position));
  const tiny = 1e-9 * Math.max(edges[0], edges[1], edges[2], edges[3]);
  return edges.findIndex((edge) => edge <= tiny);
}

/** Cuts sheets into quads. A quad with one edge shrunk to a point, as at a pole, becomes a triangle. */
export function tessellate(sheets: readonly Sheet[]): BuiltMesh {
  const positions: number[] = [];
  const normals: number[] = [];
  const uvs: number[] = [];
  const indices: number[] = [];
  const faces: number[] = [];
  let face = 0;

  function indexOf(corner: Corner): number {
    if (corner.index < 0) {
      const { position, normal, uv } = corner.point;
      corner.index = positions.push(position[0], position[1], position[2]) / 3 - 1;
      normals.push(normal[0], normal[1], normal[2]);
      uvs.push(uv ? uv[0] : corner.u, uv ? uv[1] : corner.v);
    }
    return corner.index;
  }
  function addTriangle(a: Corner, b: Corner, c: Corner): void {
    indices.push(indexOf(a), indexOf(b), indexOf(c));
    faces.push(face);
  }

  for (const { columns, rows, at, polygon } of sheets) {
    const cornerAt = (u: number, v: number): Corner => ({ point: at(u, v), u, v, index: -1 });
    const rowAt = (j: number): Corner[] =>
      Array.from({ length: columns + 1 }, (_, i) => cornerAt(i / columns, j / rows));
    let below = rowAt(0);
    for (let j = 1; j <= rows; j++) {
      const above = rowAt(j);
      for (let i = 0; i < columns; i++) {
        const quad = [below[i], below[i + 1], above[i + 1], above[i]];
        const pole = poleOf(quad);
        if (pole < 0) {
          addTriangle(quad[0], quad[1], quad[2]);
          addTriangle(quad[0], quad[2], quad[3]);
        } else {
          // The tip takes the middle of the lost edge, so that a texture does not lean to one side.
          const [a, b, c, d] = [0, 1, 2, 3].map((k) => quad[(pole + k) % 4]);
          addTriangle(cornerAt((a.u + b.u) / 2, (a.v + b.v) / 2), c, d);
        }
        if (!polygon) face++;
      }
      below = above;
    }
    face++;
  }

  return {
    type: 'mesh',
    positions: new Float32Array(positions),
    normals: new Float32Array(normals),
    uvs: new Float32Array(uvs),
    indices: new Uint32Array(indices),
    faces: new Uint32Array(faces),
  };
}
