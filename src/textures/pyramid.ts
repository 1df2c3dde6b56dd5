import { srgbToLinear, linearToSrgb } from '../lighting/output';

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

/** For each new texel along an axis, the old ones it covers and by how much. An odd size shares its middle texels. */
function tapsOf(size: number): { index: number; weight: number }[][] {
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

/** A box filter. `decode` turns a colour byte into the value that is averaged. */
function halve({ width, height, depth, data }: Level, decode: Float64Array, encode: (value: number) => number): Level {
  const [columns, rows, slices] = [width, height, depth].map(tapsOf);
  const result = new Uint8Array(4 * columns.length * rows.length * slices.length);
  let at = 0;
  for (const slice of slices) {
    for (const row of rows) {
      const lines = slice.flatMap((z) =>
        row.map((y) => ({ start: (z.index * height + y.index) * width, share: z.weight * y.weight })),
      );
      for (const column of columns) {
        let r = 0;
        let g = 0;
        let b = 0;
        let a = 0;
        for (const { start, share } of lines) {
          for (const { index, weight } of column) {
            const from = 4 * (start + index);
            r += share * weight * decode[data[from]];
            g += share * weight * decode[data[from + 1]];
            b += share * weight * decode[data[from + 2]];
            a += share * weight * data[from + 3];
          }
        }
        result[at++] = encode(r) + 0.5;
        result[at++] = encode(g) + 0.5;
        result[at++] = encode(b) + 0.5;
        result[at++] = a + 0.5;
      }
    }
  }
  return { width: columns.length, height: rows.length, depth: slices.length, data: result };
}

let lastId = 0;

export function buildPyramid(base: Level, volume: boolean, srgb: boolean): Pyramid {
  const decode = Float64Array.from({ length: 256 }, (_, byte) => (srgb ? srgbToLinear(byte / 255) : byte));
  const encode = (value: number): number => (srgb ? 255 * linearToSrgb(value) : value);
  const levels = [base];
  for (let level = base; level.data.length > 4; levels.push(level)) level = halve(level, decode, encode);
  return { id: ++lastId, volume, srgb, levels };
}
