import type { Spot } from '../../stage/view';

/** The difference is magnified this many times, as in `ShadingCompare`. */
export const GAIN = 4;

/** Two ways of writing one formula may round to neighbouring levels. */
const ROUNDING = 1;

type Pixels = Pick<ImageData, 'width' | 'height' | 'data'>;

export interface Comparison {
  /** Red, green, blue and alpha. */
  difference: Uint8ClampedArray<ArrayBuffer>;
  /** The share of the pixels that differ. */
  share: number;
  /** The middle of the worst pixel; between equal pictures, of the one that stands out most from the background. */
  worst: Spot;
}

const gapOf = (a: Pixels, i: number, b: Pixels, j: number): number =>
  Math.max(
    Math.abs(a.data[4 * i] - b.data[4 * j]),
    Math.abs(a.data[4 * i + 1] - b.data[4 * j + 1]),
    Math.abs(a.data[4 * i + 2] - b.data[4 * j + 2]),
  );

/** Compares two pictures of one size. */
export function compare(yours: Pixels, target: Pixels): Comparison {
  const { width, height } = target;
  const difference = new Uint8ClampedArray(target.data.length);
  const gaps = new Uint8Array(width * height);
  let count = 0;
  for (let i = 0; i < gaps.length; i++) {
    const gap = gapOf(yours, i, target, i);
    difference[4 * i + 3] = 255;
    if (gap <= ROUNDING) continue;
    gaps[i] = gap;
    count++;
    for (let at = 4 * i; at < 4 * i + 3; at++) difference[at] = GAIN * Math.abs(yours.data[at] - target.data[at]);
  }

  const offCentre = (i: number): number => ((i % width) - width / 2) ** 2 + (i / width - height / 2) ** 2;
  // A pixel on an outline may show a surface in only one of the pictures, so one whose neighbours differ too comes first.
  let [worst, highest] = [(height >> 1) * width + (width >> 1), 0];
  for (let y = 1; y < height - 1; y++) {
    for (let i = y * width + 1; i < (y + 1) * width - 1; i++) {
      const isInside = gaps[i - 1] && gaps[i + 1] && gaps[i - width] && gaps[i + width];
      const score = count ? gaps[i] && gaps[i] + (isInside ? 256 : 0) : gapOf(target, i, target, 0);
      if (score > highest || (score && score === highest && offCentre(i) < offCentre(worst)))
        [worst, highest] = [i, score];
    }
  }
  const spot = { x: ((worst % width) + 0.5) / width, y: (Math.floor(worst / width) + 0.5) / height };
  return { difference, share: count / gaps.length, worst: spot };
}
