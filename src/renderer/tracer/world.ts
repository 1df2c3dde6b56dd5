import { buildBvh, type Bvh } from '../../geometry/bvh';
import { faceMeans, faceNormals } from '../../geometry/faces';
import { cross, length, ONE, subtract, tripleAt } from '../../math/vec3';
import type { Work } from '../../math/work';
import { placeNormal, placePoint } from '../../stage/placement';
import { partCasts, trianglesIn, type Part } from '../../stage/stage';
import { paddedLength } from './tables';

/** Every triangle of a scene, in world space, as shaders/tracer/rays.glsl reads them. */
export interface World {
  id: number;
  /**
   * Four words for each node. Three hold the box along x, y and z, least in the low half and greatest in the high. The
   * fourth is the node to skip to, or for a leaf: the top bit, the first triangle × 8, and the count.
   */
  nodes: Uint32Array;
  nodeCount: number;
  /**
   * Nine rows for each triangle: first corner | part; first edge | casts a shadow; second edge | area; three of normal | s;
   * three of colour | t.
   */
  triangles: Float32Array;
  count: number;
  /** The grid that boxes are rounded to: its origin, and cells in a unit. */
  grid: number[];
  /** The diagonal of the scene's box. */
  size: number;
  /** Each part's surface area. */
  areas: number[];
}

export const TRIANGLE_FLOATS = 36;
const PAUSE_EVERY = 8192;

let lastId = 0;

function packNodes({ boxes, skips, firsts }: Bvh): Pick<World, 'nodes' | 'grid'> {
  const extent = Math.max(...subtract(tripleAt(boxes, 1), tripleAt(boxes, 0))) || 1;
  const cells = 65_530 / extent;
  const origin = tripleAt(boxes, 0).map((value) => value - 2 / cells);
  const nodes = new Uint32Array(paddedLength(skips.length));
  for (let node = 0; node < skips.length; node++) {
    for (let k = 0; k < 3; k++) {
      // A cell more on each side covers the rounding in the shader.
      const least = Math.floor((boxes[6 * node + k] - origin[k]) * cells) - 1;
      const greatest = Math.ceil((boxes[6 * node + k + 3] - origin[k]) * cells) + 1;
      nodes[4 * node + k] = least | (greatest << 16);
    }
    const count = firsts[node + 1] - firsts[node];
    nodes[4 * node + 3] = count ? 0x8000_0000 | (firsts[node] << 3) | count : skips[node];
  }
  return { nodes, grid: [...origin, cells] };
}

/** A mirrored part's corners are taken in the other order, which keeps its outside out. */
const cornerOf = (part: Part, triangle: number, k: number): number =>
  part.mesh.indices[3 * triangle + (part.mirrored ? (3 - k) % 3 : k)];

export function* buildWorld(parts: Part[], flat: boolean): Work<World> {
  const count = trianglesIn(parts);
  const corners = new Float32Array(9 * count);
  let next = 0;
  for (const part of parts) {
    for (let t = 0; t < part.mesh.indices.length / 3; t++, next++) {
      for (let k = 0; k < 3; k++)
        corners.set(placePoint(part, tripleAt(part.mesh.positions, cornerOf(part, t, k))), 9 * next + 3 * k);
      if (next % PAUSE_EVERY === PAUSE_EVERY - 1) yield;
    }
  }

  const bvh = yield* buildBvh(
    corners,
    new Uint32Array(3 * count).map((_, i) => i),
  );
  const slots = new Uint32Array(count);
  bvh.order.forEach((triangle, slot) => (slots[triangle] = slot));
  const triangles = new Float32Array(paddedLength(9 * count));
  const areas = parts.map(() => 0);
  next = 0;
  for (const [index, part] of parts.entries()) {
    const { mesh } = part;
    const normals = flat ? faceNormals(mesh) : mesh.normals;
    const colors = flat && mesh.colors ? faceMeans(mesh, mesh.colors) : mesh.colors;
    for (let t = 0; t < mesh.indices.length / 3; t++, next++) {
      const at = TRIANGLE_FLOATS * slots[next];
      const first = tripleAt(corners, 3 * next);
      const edges = [1, 2].map((k) => subtract(tripleAt(corners, 3 * next + k), first));
      [first, ...edges].forEach((row, k) => triangles.set(row, at + 4 * k));
      triangles[at + 3] = index;
      triangles[at + 7] = Number(partCasts(part));
      triangles[at + 11] = length(cross(edges[0], edges[1])) / 2;
      areas[index] += triangles[at + 11];
      for (let k = 0; k < 3; k++) {
        const vertex = cornerOf(part, t, k);
        triangles.set(placeNormal(part, tripleAt(normals, flat ? t : vertex)), at + 12 + 4 * k);
        triangles.set(colors ? tripleAt(colors, flat ? t : vertex) : ONE, at + 24 + 4 * k);
        triangles[at + 15 + 4 * k] = mesh.uvs[2 * vertex];
        triangles[at + 27 + 4 * k] = mesh.uvs[2 * vertex + 1];
      }
      if (next % PAUSE_EVERY === PAUSE_EVERY - 1) yield;
    }
  }

  const size = length(subtract(tripleAt(bvh.boxes, 1), tripleAt(bvh.boxes, 0)));
  return { id: ++lastId, ...packNodes(bvh), nodeCount: bvh.skips.length, triangles, count, size, areas };
}
