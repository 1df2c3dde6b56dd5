import type { Triangles } from '../../geometry/triangles';
import type { Work } from '../../math/work';
import { MAX_MAGNITUDE } from '../../scene/limits';

const SLICE = 16384;

/** Runs a loop a slice at a time. A plain function's loop is compiled better than a generator's. */
export function* sliced(count: number, run: (from: number, to: number) => void, size = SLICE): Work<void> {
  for (let from = 0; from < count; from += size) {
    run(from, Math.min(count, from + size));
    yield;
  }
}

/** A new array with `size` numbers from `values` for each entry of `order`. */
export function* pick<T extends Float32Array | Uint32Array>(values: T, size: number, order: Uint32Array): Work<T> {
  const result = new (values.constructor as new (length: number) => T)(size * order.length);
  yield* sliced(order.length, (from, to) => {
    for (let i = from; i < to; i++) for (let k = 0; k < size; k++) result[size * i + k] = values[size * order[i] + k];
  });
  return result;
}

export function sequence(length: number): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let i = 0; i < length; i++) numbers[i] = i;
  return numbers;
}

/** Exporters write NaN for the normal or coordinates of a face with no area. Zero means "compute it". */
export const orZero = (value: number): number => (Math.abs(value) <= MAX_MAGNITUDE ? value : 0);

/** The place of the first value that is too large or is NaN, or else −1. */
export function firstUnfit(values: Float32Array, from: number, to: number): number {
  for (let i = from; i < to; i++) if (!(Math.abs(values[i]) <= MAX_MAGNITUDE)) return i;
  return -1;
}

export const ATTRIBUTES = [
  ['positions', 3],
  ['normals', 3],
  ['uvs', 2],
  ['colors', 3],
] as const;

/** The mesh's vertices in this order. */
export function* pickVertices(mesh: Triangles, order: Uint32Array, indices: Uint32Array): Work<Triangles> {
  const result = { ...mesh, indices };
  for (const [key, size] of ATTRIBUTES) if (mesh[key]) result[key] = yield* pick(mesh[key], size, order);
  return result;
}

/** True if no vertex is left over. */
export function* usesAll(indices: Uint32Array, vertices: number): Work<boolean> {
  const used = new Uint8Array(vertices);
  yield* sliced(indices.length, (from, to) => {
    for (let i = from; i < to; i++) used[indices[i]] = 1;
  });
  return !used.includes(0);
}

/** A copy with only the vertices in use. `numbers` has a zero for each vertex, and is left that way for the next call. */
export function* compact(mesh: Triangles, numbers = new Uint32Array(mesh.positions.length / 3)): Work<Triangles> {
  const old = mesh.indices;
  const indices = new Uint32Array(old.length);
  const order = new Uint32Array(Math.min(old.length, numbers.length));
  let count = 0;
  yield* sliced(old.length, (from, to) => {
    for (let i = from; i < to; i++) {
      if (!numbers[old[i]]) numbers[(order[count] = old[i])] = ++count;
      indices[i] = numbers[old[i]] - 1;
    }
  });
  for (let i = 0; i < count; i++) numbers[order[i]] = 0;
  return yield* pickVertices(mesh, order.subarray(0, count), indices);
}

/** Colours given as numbers run to 1 or to 255, and only the largest tells which. */
export function* scaleColors(colors: Float32Array, full?: number): Work<void> {
  let largest = 0;
  yield* sliced(colors.length, (from, to) => {
    for (let i = from; i < to; i++) if (colors[i] > largest) largest = colors[i];
  });
  const top = full ?? (largest > 2 ? 255 : 1);
  yield* sliced(colors.length, (from, to) => {
    for (let i = from; i < to; i++) colors[i] = colors[i] >= 0 ? Math.min(1, colors[i] / top) : 1;
  });
}
