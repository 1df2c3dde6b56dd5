import { MathUtils, type mat4, type vec3, type vec4 } from '@gltf-transform/core';
import type { Triangles } from '../../geometry/triangles';
import { isDue, type Work } from '../../math/work';
import { cross, dot, type Vec3 } from '../../math/vec3';
import { MAX_MAGNITUDE } from '../../scene/limits';
import { badCoordinate, fail } from '../faults';
import { sliced } from '../mesh/arrays';
import { item, type Gltf } from './schema';

/** A mesh in the world. The matrix is 4 × 4, in column order. */
export interface Instance {
  mesh: number;
  name?: string;
  matrix: number[];
  place: string;
}

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

const times = (a: number[], b: number[]): number[] =>
  a.map((_, i) => [0, 1, 2, 3].reduce((sum, k) => sum + a[4 * k + (i % 4)] * b[i - (i % 4) + k], 0));

function rootsOf(gltf: Gltf): number[] {
  if (gltf.scenes.length) return item(gltf, 'scenes', gltf.scene, 'scene').nodes;
  const children = new Set(gltf.nodes.flatMap((node) => node.children));
  return [...gltf.nodes.keys()].filter((index) => !children.has(index));
}

/** The meshes of the default scene, depth first. */
export function* instancesOf(gltf: Gltf): Work<Instance[]> {
  if (!gltf.nodes.length) return gltf.meshes.map((_, mesh) => ({ mesh, matrix: IDENTITY, place: `meshes[${mesh}]` }));
  const instances: Instance[] = [];
  const seen = new Set<number>();
  const waiting = [...new Set(rootsOf(gltf))].map((index) => ({ index, outer: IDENTITY, from: 'scene' })).reverse();
  for (let next; (next = waiting.pop());) {
    const { index, outer, from } = next;
    const { name, mesh, children, translation, rotation, scale, ...node } = item(gltf, 'nodes', index, from);
    const place = `nodes[${index}]`;
    if (seen.has(index)) fail(`${place}: it has two parents, or is its own ancestor`);
    seen.add(index);
    const own =
      node.matrix ?? MathUtils.compose(translation as vec3, rotation as vec4, scale as vec3, [] as never as mat4);
    const matrix = times(outer, own);
    if (mesh !== undefined) instances.push({ mesh, name, matrix, place });
    for (const child of [...children].reverse()) waiting.push({ index: child, outer: matrix, from: place });
    if (isDue(16 * seen.size + 15)) yield;
  }
  return instances;
}

/** Moves a mesh into the world, in place. */
export function* transform(
  { positions: p, normals: n, indices }: Triangles,
  { matrix: m, place }: Instance,
): Work<void> {
  if (m.every((value, i) => value === IDENTITY[i])) return;
  const [x, y, z] = [0, 4, 8].map((at): Vec3 => [m[at], m[at + 1], m[at + 2]]);
  const sign = dot(cross(x, y), z) < 0 ? -1 : 1;
  // The cofactors are the inverse transpose, times the determinant.
  const c = [...cross(y, z), ...cross(z, x), ...cross(x, y)];
  yield* sliced(p.length / 3, (from, to) => {
    for (let i = 3 * from; i < 3 * to; i += 3) {
      const [px, py, pz] = [p[i], p[i + 1], p[i + 2]];
      for (let k = 0; k < 3; k++) {
        const value = (p[i + k] = m[k] * px + m[4 + k] * py + m[8 + k] * pz + m[12 + k]);
        if (!(Math.abs(value) <= MAX_MAGNITUDE)) fail(`${place}: ${badCoordinate(value)}`);
      }
      if (!n) continue;
      const nx = c[0] * n[i] + c[3] * n[i + 1] + c[6] * n[i + 2];
      const ny = c[1] * n[i] + c[4] * n[i + 1] + c[7] * n[i + 2];
      const nz = c[2] * n[i] + c[5] * n[i + 1] + c[8] * n[i + 2];
      const size = sign * Math.sqrt(nx * nx + ny * ny + nz * nz);
      n[i] = nx / size || 0;
      n[i + 1] = ny / size || 0;
      n[i + 2] = nz / size || 0;
    }
  });
  // A mirror image is wound the other way.
  for (let i = 0; sign < 0 && i < indices.length; i += 3) {
    const second = indices[i + 1];
    indices[i + 1] = indices[i + 2];
    indices[i + 2] = second;
  }
}
