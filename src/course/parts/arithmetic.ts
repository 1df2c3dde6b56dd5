import type { Vec3 } from '../../core';

// What the figures work out for themselves. The library's own arithmetic is not public.

export const radians = (angle: number): number => (angle * Math.PI) / 180;

export const within = (value: number, low: number, high: number): number => Math.max(low, Math.min(value, high));

export const rounded = (value: number, digits: number): number => Number(value.toFixed(digits)) + 0;

/** A number for a drawing's markup. In full, a server's sine may differ from a browser's, and React would complain. */
export const drawn = (value: number): number => rounded(value, 2);

export const dot = (p: Vec3, q: Vec3): number => p.reduce((sum, part, i) => sum + part * q[i], 0);

/** The sum of some vectors, each times its weight. */
export function weighted(vectors: readonly Vec3[], weights: readonly number[]): Vec3 {
  const part = (k: number): number => vectors.reduce((sum, vector, i) => sum + vector[k] * weights[i], 0);
  return [part(0), part(1), part(2)];
}

export const unit = (vector: Vec3): Vec3 => weighted([vector], [1 / Math.hypot(...vector)]);
