import { srgbToLinear } from '../math/srgb';
import { clamp } from '../math/scalar';
import { addScaled, length, multiply, type Vec3 } from '../math/vec3';
import type { ResolvedTexture } from '../scene/resolveTexture';
import { anisotropyOf } from './filters';
import type { Level, Pyramid } from './pyramid';

// What a GPU's texture unit does, after section 3.8 of OpenGL ES 3.0.

/** Red, green, blue and alpha, 0 to 1. */
export type Texel = readonly [number, number, number, number];

type Sampled = Pick<ResolvedTexture, 'wrap' | 'wrapT' | 'minFilter' | 'magFilter' | 'anisotropy'> & {
  pyramid: Pyramid;
};

/** Texture coordinates, and how they change to the next pixel across and down. */
export interface Footprint {
  at: Vec3;
  dx: Vec3;
  dy: Vec3;
}

const modulo = (value: number, size: number): number => ((value % size) + size) % size;

const WRAPPERS: Record<ResolvedTexture['wrap'], (index: number, size: number) => number> = {
  repeat: modulo,
  clamp: (index, size) => clamp(index, 0, size - 1),
  mirror: (index, size) => size - 0.5 - Math.abs(modulo(index, 2 * size) + 0.5 - size),
};

const sizeOf = ({ width, height, depth }: Omit<Level, 'data'>): Vec3 => [width, height, depth];

/** Adds one level's filtered value, times `share`, to `sum`. */
function addLevel(
  sum: number[],
  { wrap, wrapT, pyramid }: Sampled,
  level: Level,
  [s, t, r]: Vec3,
  linear: boolean,
  share: number,
): void {
  const { width, height, depth, data } = level;
  const place = (value: number): number => (linear ? value - 0.5 : Math.floor(value));
  const across = place(s * width);
  const down = place((1 - t) * height);
  const deep = depth > 1 ? place(r * depth) : 0;
  for (let corner = 0; corner < (!linear ? 1 : depth > 1 ? 8 : 4); corner++) {
    const x = Math.floor(across) + (corner & 1);
    const y = Math.floor(down) + ((corner >> 1) & 1);
    const z = Math.floor(deep) + (corner >> 2);
    const weight = share * (1 - Math.abs(across - x)) * (1 - Math.abs(down - y)) * (1 - Math.abs(deep - z));
    const at = (WRAPPERS[wrap](z, depth) * height + WRAPPERS[wrapT](y, height)) * width + WRAPPERS[wrap](x, width);
    for (let k = 0; k < 4; k++) {
      const value = data[4 * at + k] / 255;
      sum[k] += weight * (pyramid.srgb && k < 3 ? srgbToLinear(value) : value);
    }
  }
}

/** A pixel's two sides, in texels of level 0: the longer first. */
export function spansOf(level: Omit<Level, 'data'>, { dx, dy }: Footprint): { step: Vec3; texels: number }[] {
  return [dx, dy]
    .map((step) => ({ step, texels: length(multiply(step, sizeOf(level))) }))
    .sort((a, b) => b.texels - a.texels);
}

export function sampleTexture(texture: Sampled, footprint: Footprint): Texel {
  const { levels } = texture.pyramid;
  const [long, short] = spansOf(levels[0], footprint);
  const taps = long.texels > 1 ? Math.min(Math.ceil(long.texels / short.texels), Math.ceil(anisotropyOf(texture))) : 1;
  const detail = Math.log2(long.texels / taps);
  const [within, , between] = (detail > 0 ? texture.minFilter : texture.magFilter).split('-');
  const exact = between ? Math.min(detail, levels.length - 1) : 0;
  const level = between === 'nearest' ? Math.round(exact) : exact;

  const sum = [0, 0, 0, 0];
  for (let tap = 0; tap < taps; tap++) {
    const at = addScaled(footprint.at, long.step, (tap + 0.5) / taps - 0.5);
    addLevel(sum, texture, levels[Math.floor(level)], at, within === 'linear', (1 - (level % 1)) / taps);
    if (level % 1) addLevel(sum, texture, levels[Math.ceil(level)], at, within === 'linear', (level % 1) / taps);
  }
  return sum as unknown as Texel;
}
