import { srgbToLinear, linearToSrgb } from '../math/srgb';
import type { Work } from '../math/work';

/** One mipmap level: RGBA bytes, top row first. A flat image has depth 1. */
export interface Level {
  width: number;
  height: number;
  depth: number;
  data: Uint8Array;
}

/** An image and its halvings, down to one texel. The GPU, the probe and `MipmapPyramid` all read these same bytes. */
export interface Pyramid {
  /** Unique among pyramids. */
  id: number;
  volume: boolean;
  /** The bytes are sRGB-encoded. */
  srgb: boolean;
  levels: Level[];
}

interface Tap {
  index: number;
  weight: number;
}

/** For each new texel along an axis, the old ones it covers and by how much. An odd size shares its middle texels. */
function tapsOf(size: number): Tap[][] {
  const half = Math.max(1, size >> 1);
  const span = size / half;
  return Array.from({ length: half }, (_, i) => {
    const taps = [];
    for (let index = Math.floor(i * span); index < Math.min((i + 1) * span, size); index++) {
      taps.push({ index, weight: (Math.min(index + 1, (i + 1) * span) - Math.max(index, i * span)) / span });
    }
    return taps;
  });
}

/** Between a colour byte and the value that is averaged. */
interface Coding {
  decode: Float64Array;
  encode(value: number): number;
}

/** One row of the next level. The index of each of `lines` is where an old row starts. */
function halveRow(data: Uint8Array, lines: Tap[], columns: Tap[][], { decode, encode }: Coding, row: Uint8Array): void {
  let at = 0;
  for (const column of columns) {
    let r = 0;
    let g = 0;
    let b = 0;
    let a = 0;
    for (const { index: start, weight: share } of lines) {
      for (const { index, weight } of column) {
        const from = 4 * (start + index);
        r += share * weight * decode[data[from]];
        g += share * weight * decode[data[from + 1]];
        b += share * weight * decode[data[from + 2]];
        a += share * weight * data[from + 3];
      }
    }
    row[at++] = encode(r) + 0.5;
    row[at++] = encode(g) + 0.5;
    row[at++] = encode(b) + 0.5;
    row[at++] = a + 0.5;
  }
}

/** A box filter. */
function* halve({ width, height, depth, data }: Level, coding: Coding): Work<Level> {
  const [columns, rows, slices] = [width, height, depth].map(tapsOf);
  const result = new Uint8Array(4 * columns.length * rows.length * slices.length);
  let done = 0;
  for (const slice of slices) {
    for (const row of rows) {
      const lines = slice.flatMap((z) =>
        row.map((y) => ({ index: (z.index * height + y.index) * width, weight: z.weight * y.weight })),
      );
      halveRow(data, lines, columns, coding, result.subarray(4 * columns.length * done++));
      if (done % 8 === 0) yield;
    }
  }
  return { width: columns.length, height: rows.length, depth: slices.length, data: result };
}

let lastId = 0;

export function* buildPyramid(base: Level, volume: boolean, srgb: boolean): Work<Pyramid> {
  const decode = Float64Array.from({ length: 256 }, (_, byte) => (srgb ? srgbToLinear(byte / 255) : byte));
  const encode = (value: number): number => (srgb ? 255 * linearToSrgb(value) : value);
  const levels = [base];
  for (let level = base; level.data.length > 4; levels.push(level)) level = yield* halve(level, { decode, encode });
  return { id: ++lastId, volume, srgb, levels };
}
