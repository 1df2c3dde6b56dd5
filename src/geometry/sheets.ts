import type { Vec3 } from '../math/vec3';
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

function squaredGap(from: Corner, to: Corner): number {
  const a = from.point.position;
  const b = to.point.position;
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}

/**
 * Cuts sheets into quads. A quad with one edge shrunk to a point, as at a pole, becomes a triangle. The first picture
 * waits for this while the engine still interprets it, so the inner loop makes no arrays.
 */
export function tessellate(sheets: readonly Sheet[]): BuiltMesh {
  const quads = sheets.reduce((sum, { columns, rows }) => sum + columns * rows, 0);
  const positions: number[] = [];
  const normals: number[] = [];
  const uvs: number[] = [];
  const indices = new Uint32Array(6 * quads);
  const faces = new Uint32Array(2 * quads);
  let triangles = 0;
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
    indices[3 * triangles] = indexOf(a);
    indices[3 * triangles + 1] = indexOf(b);
    indices[3 * triangles + 2] = indexOf(c);
    faces[triangles++] = face;
  }

  for (const { columns, rows, at, polygon } of sheets) {
    const cornerAt = (u: number, v: number): Corner => ({ point: at(u, v), u, v, index: -1 });
    // The tip takes the middle of the lost edge, so that a texture does not lean to one side.
    const tip = (a: Corner, b: Corner): Corner => cornerAt((a.u + b.u) / 2, (a.v + b.v) / 2);
    const addQuad = (a: Corner, b: Corner, c: Corner, d: Corner): void => {
      const ab = squaredGap(a, b);
      const bc = squaredGap(b, c);
      const cd = squaredGap(c, d);
      const da = squaredGap(d, a);
      const tiny = 1e-18 * Math.max(ab, bc, cd, da);
      if (ab <= tiny) addTriangle(tip(a, b), c, d);
      else if (bc <= tiny) addTriangle(tip(b, c), d, a);
      else if (cd <= tiny) addTriangle(tip(c, d), a, b);
      else if (da <= tiny) addTriangle(tip(d, a), b, c);
      else {
        addTriangle(a, b, c);
        addTriangle(a, c, d);
      }
      if (!polygon) face++;
    };
    let below: Corner[] = [];
    for (let j = 0; j <= rows; j++) {
      const above = Array.from({ length: columns + 1 }, (_, i) => cornerAt(i / columns, j / rows));
      for (let i = 0; j && i < columns; i++) addQuad(below[i], below[i + 1], above[i + 1], above[i]);
      below = above;
    }
    face++;
  }

  return {
    type: 'mesh',
    positions: new Float32Array(positions),
    normals: new Float32Array(normals),
    uvs: new Float32Array(uvs),
    indices: indices.slice(0, 3 * triangles),
    faces: faces.slice(0, triangles),
  };
}
