import { MathUtils, type Accessor } from '@gltf-transform/core';
import type { Triangles } from '../../geometry/triangles';
import type { Work } from '../../math/work';
import { MAX_MAGNITUDE } from '../../scene/limits';
import { count } from '../../scene/messages';
import { badCoordinate, fail } from '../faults';
import type { Job } from '../job';
import { compact, sequence, sliced, usesAll } from '../mesh/arrays';
import type { Data } from './data';
import { toSrgb } from './materials';
import type { Primitive } from './schema';

export const TRIANGLES = 4;
const STRIP = 5;

type Key = 'positions' | 'normals' | 'uvs' | 'colors';

function firstUnfit(values: Float32Array, from: number, to: number): number {
  for (let i = from; i < to; i++) if (!(Math.abs(values[i]) <= MAX_MAGNITUDE)) return i;
  return -1;
}

function* floatsOf(accessor: Accessor, key: Key, place: string): Work<Float32Array> {
  const raw = accessor.getArray()!;
  const [given, size] = [accessor.getElementSize(), key === 'uvs' ? 2 : 3];
  const isReady = accessor.getComponentType() === 5126 && given === size;
  const values = isReady ? (raw as Float32Array) : new Float32Array(size * accessor.getCount());
  const unit = accessor.getNormalized() ? MathUtils.decodeNormalizedInt(1, accessor.getComponentType()) : 1;
  yield* sliced(accessor.getCount(), (from, to) => {
    for (let i = from; !isReady && i < to; i++) {
      for (let k = 0; k < size; k++) values[size * i + k] = raw[given * i + k] * unit;
    }
    for (let at = size * from; (at = firstUnfit(values, at, size * to)) >= 0; values[at] = 0) {
      if (key === 'positions') fail(`${place}, vertex ${Math.floor(at / 3)}: ${badCoordinate(values[at])}`);
    }
    // glTF counts t from the top of an image.
    if (key === 'uvs') for (let i = from; i < to; i++) values[2 * i + 1] = 1 - values[2 * i + 1];
    if (key === 'colors') for (let i = 3 * from; i < 3 * to; i++) values[i] = toSrgb(values[i]);
  });
  return values;
}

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
  private last?: { key: string; vertices: Omit<Triangles, 'indices'>; numbers: Uint32Array<ArrayBuffer> };

  constructor(
    private readonly data: Data,
    private readonly job: Job,
  ) {}

  /** A mesh with arrays of its own. `uvSet` is the TEXCOORD that its material reads. */
  async read({ attributes, indices, mode }: Primitive, uvSet: number, place: string): Promise<Triangles> {
    const { data, job } = this;
    const wanted = [
      ['positions', attributes.POSITION, ['VEC3']],
      ['normals', attributes.NORMAL, ['VEC3']],
      ['uvs', attributes[`TEXCOORD_${uvSet}`], ['VEC2']],
      ['colors', attributes.COLOR_0, ['VEC3', 'VEC4']],
    ] as [Key, number | undefined, string[]][];
    const key = wanted.map(([, index]) => index).join();
    const total = data.gltf.accessors[attributes.POSITION].count;
    const vertices = this.last?.key === key ? this.last.vertices : ({} as Triangles);
    for (const [name, index, types] of wanted) {
      if (index === undefined || vertices[name]) continue;
      const accessor = await data.accessor(index, place, types);
      if (accessor.getCount() !== total) fail(`${place}: its ${name} and its positions differ in number`);
      vertices[name] = await job.run(floatsOf(accessor, name, place));
    }
    const raw = indices === undefined ? sequence(total) : (await data.accessor(indices, place, ['SCALAR'])).getArray()!;
    const order = raw instanceof Uint32Array ? raw : new Uint32Array(raw);
    const mesh = { ...vertices, indices: await job.run(trianglesOf(order, mode, total, place)) };
    if (this.last?.key !== key) {
      if (await job.run(usesAll(mesh.indices, total))) return mesh;
      this.last = { key, vertices, numbers: new Uint32Array(total) };
    }
    return job.run(compact(mesh, this.last.numbers));
  }
}
