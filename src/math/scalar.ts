export const radians = (angle: number): number => (angle * Math.PI) / 180;
export const degrees = (angle: number): number => (angle * 180) / Math.PI;
export const clamp = (value: number, low = 0, high = 1): number => Math.min(high, Math.max(low, value));

/** Rounds to `digits` decimals, and never to −0. */
export const round = (value: number, digits: number): number => Number(value.toFixed(digits)) + 0;

/** GLSL's smoothstep. */
export function smoothstep(low: number, high: number, value: number): number {
  const t = clamp((value - low) / (high - low));
  return t * t * (3 - 2 * t);
}
