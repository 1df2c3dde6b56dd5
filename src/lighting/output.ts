import { clamp } from '../math/scalar';
import { linearToSrgb } from '../math/srgb';
import { each, type Vec3 } from '../math/vec3';
import type { CompleteShading } from '../scene/types';

// The twin of shaders/output.glsl.

const KNEE = 0.75;

function compress(value: number): number {
  const excess = Math.max(value - KNEE, 0);
  return Math.min(value, KNEE) + (excess * (1 - KNEE)) / (excess + 1 - KNEE);
}

/** Rounding alone can take a value of exactly 1 a little past it. */
export const overflows = (color: Vec3): boolean => Math.max(...color) > 1.001;

/** From the equation's result to the screen's 0 to 1. */
export function toDisplay(color: Vec3, { overflow, gamma }: Pick<CompleteShading, 'overflow' | 'gamma'>): Vec3 {
  if (overflow === 'mark' && overflows(color)) return [1, 0, 1];
  const limited = each(color, overflow === 'compress' ? compress : (value) => clamp(value));
  return gamma === 'srgb' ? each(limited, linearToSrgb) : limited;
}
