import { stir } from '../../math/hash';

/** A number from 0 to 1 that depends only on these whole numbers. */
export const random = (x: number, y: number, z = 0): number => (stir(stir(stir(7, x), y), z) >>> 0) / 2 ** 32;

export const mix = (a: number, b: number, t: number): number => a + (b - a) * t;

const ease = (t: number): number => t * t * (3 - 2 * t);

/** Value noise from −1 to 1, with `cells` cells across the unit cube, which it tiles. */
function noise(x: number, y: number, z: number, cells: number): number {
  const i = Math.floor(x * cells);
  const j = Math.floor(y * cells);
  const k = Math.floor(z * cells);
  const u = ease(x * cells - i);
  const v = ease(y * cells - j);
  const w = ease(z * cells - k);
  const line = (b: number, c: number): number =>
    mix(random(i % cells, b % cells, c % cells), random((i + 1) % cells, b % cells, c % cells), u);
  const near = mix(line(j, k), line(j + 1, k), v);
  return 2 * (w ? mix(near, mix(line(j, k + 1), line(j + 1, k + 1), v), w) : near) - 1;
}

/** Octaves of noise, each twice as fine and half as strong as the last. Coordinates run from 0 to 1. */
export function fractal(x: number, y: number, z: number, cells: number, octaves: number): number {
  let sum = 0;
  for (let octave = 0; octave < octaves; octave++) sum += noise(x, y, z, cells << octave) / (2 << octave);
  return sum;
}
