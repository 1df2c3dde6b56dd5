import type { Work } from '../../math/work';
import { sliced } from '../mesh/arrays';

/** By glTF's component types: the array, and the value that stands for 1 in a normalised one. */
const COMPONENTS = {
  5120: [Int8Array, 127],
  5121: [Uint8Array, 255],
  5122: [Int16Array, 32767],
  5123: [Uint16Array, 65535],
  5125: [Uint32Array, 2 ** 32 - 1],
  5126: [Float32Array, 1],
} as const;

export type ComponentType = keyof typeof COMPONENTS;
export type Numbers = InstanceType<(typeof COMPONENTS)[ComponentType][0]>;

/** How many numbers an entry has, for the types that are read. */
export const SIZES: Readonly<Record<string, number>> = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 };

/** An accessor's entries, unpacked into an array of their own. */
export interface Accessor {
  array: Numbers;
  count: number;
  /** Numbers in an entry. */
  size: number;
  /** The number that stands for 1. */
  one: number;
}

/** An accessor whose entries are those in `memory`, or else all zero. */
export function accessorOf(
  type: ComponentType,
  count: number,
  size: number,
  normalized: boolean,
  memory?: ArrayBuffer,
): Accessor {
  const [Numbers, one] = COMPONENTS[type];
  return { array: memory ? new Numbers(memory) : new Numbers(count * size), count, size, one: normalized ? one : 1 };
}

export const bytesIn = (type: ComponentType): number => COMPONENTS[type][0].BYTES_PER_ELEMENT;

/** Fills an accessor from entries that start `stride` bytes apart. It goes by bytes, since they need not be aligned. */
export function* fill({ array, count, size }: Accessor, bytes: Uint8Array, stride: number): Work<void> {
  const target = new Uint8Array(array.buffer);
  const width = size * array.BYTES_PER_ELEMENT;
  if (stride === width) return target.set(bytes.subarray(0, target.length));
  yield* sliced(count, (from, to) => {
    for (let i = from; i < to; i++) for (let k = 0; k < width; k++) target[width * i + k] = bytes[stride * i + k];
  });
}

/** Puts a sparse accessor's values in their places. One beyond the end is dropped. */
export function* replace({ array, size }: Accessor, places: Accessor, values: Accessor): Work<void> {
  yield* sliced(places.count, (from, to) => {
    for (let i = from; i < to; i++) {
      for (let k = 0; k < size; k++) array[size * places.array[i] + k] = values.array[size * i + k];
    }
  });
}

/** The first `size` numbers of each entry, as floats. It may be the accessor's own array. */
export function* floatsOf({ array, count, size: given, one }: Accessor, size: number): Work<Float32Array> {
  if (array instanceof Float32Array && given === size) return array;
  const values = new Float32Array(size * count);
  const unit = 1 / one;
  yield* sliced(count, (from, to) => {
    for (let i = from; i < to; i++) for (let k = 0; k < size; k++) values[size * i + k] = array[given * i + k] * unit;
  });
  return values;
}

/** True if it holds colours, and one of them is not opaque. */
export function hasAlpha({ array, size, one }: Accessor): boolean {
  if (size < 4) return false;
  for (let i = 3; i < array.length; i += 4) if (array[i] < one) return true;
  return false;
}
