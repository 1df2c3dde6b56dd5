import type { Triangles } from '../../geometry/triangles';
import type { Work } from '../../math/work';
import { count } from '../../scene/messages';
import { fail } from '../faults';
import type { Job } from '../job';
import { compact, sequence, sliced, usesAll } from '../mesh/arrays';
import { faceted } from '../mesh/flat';
import type { Data } from './data';
import { uvSetOf } from './materials';
import { turnOver } from './nodes';
import { readVertices, type Shown, type Vertices } from './vertices';

export const TRIANGLES = 4;
const STRIP = 5;

function* trianglesOf(order: Uint32Array, mode: number, vertices: number, place: string): Work<Uint32Array> {
  yield* sliced(order.length, (from, to) => {
    for (let i = from; i < to; i++) {
      if (order[i] < vertices) continue;
      fail(`${place}, index ${i}: vertex ${order[i]} is out of range; it has ${count(vertices)}, counted from 0`);
    }
  });
  if (mode === TRIANGLES) {
    return order.length % 3 ? fail(`${place}: ${count(order.length)} corners do not make whole triangles`) : order;
  }
  const indices = new Uint32Array(3 * Math.max(0, order.length - 2));
  let size = 0;
  yield* sliced(order.length - 2, (from, to) => {
    for (let i = from; i < to; i++) {
      const odd = mode === STRIP ? i % 2 : 0;
      const [a, b, c] = [order[mode === STRIP ? i : 0], order[i + 1 + odd], order[i + 2 - odd]];
      // Strips are stitched together with triangles of no area.
      if (a === b || b === c || a === c) continue;
      indices[size++] = a;
      indices[size++] = b;
      indices[size++] = c;
    }
  });
  return indices.subarray(0, size);
}

/** Reads primitives. Their vertices may be one large set that they all share, so the last set read is kept. */
export class Primitives {
  private last?: { key: string; vertices: Vertices; numbers?: Uint32Array<ArrayBuffer> };

  constructor(
    private readonly data: Data,
    private readonly job: Job,
  ) {}

  /** A mesh with arrays of its own. */
  async read(shown: Shown): Promise<Triangles> {
    const { data, job } = this;
    const { primitive, material, pose, place } = shown;
    const { attributes, targets, indices, mode } = primitive;
    const key = JSON.stringify([attributes, targets, uvSetOf(material), pose.key]);
    const total = data.gltf.accessors[attributes.POSITION].count;
    const vertices = this.last?.key === key ? this.last.vertices : await readVertices(shown, data, job);
    const raw = indices === undefined ? sequence(total) : (await data.accessor(indices, place, ['SCALAR'])).array;
    const order = raw instanceof Uint32Array ? raw : new Uint32Array(raw);
    const mesh = { ...vertices.arrays, indices: await job.run(trianglesOf(order, mode, total, place)) };
    if (vertices.isMirrored) turnOver(mesh);
    // By the specification, a primitive with no normals is flat.
    if (!mesh.normals) {
      this.last = this.last?.key === key ? this.last : { key, vertices };
      return job.run(faceted(mesh));
    }
    if (this.last?.key !== key) {
      if (await job.run(usesAll(mesh.indices, total))) return mesh;
      this.last = { key, vertices, numbers: new Uint32Array(total) };
    }
    return job.run(compact(mesh, this.last.numbers));
  }
}
