import { clamp, round } from '../../math/scalar';

/** The number in a field's text, or undefined while there is none yet, as in "" and "-". */
export function parseNumber(text: string): number | undefined {
  // NFKC turns the full-width digits of East Asian keyboards into plain ones.
  const plain = text
    .normalize('NFKC')
    .trim()
    .replace(/[−–]/g, '-')
    .replace(/[,٫]/, '.')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain)) return undefined;
  const value = Number(plain);
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** Short enough for a narrow field, and never "0" for something else. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e6 || (size > 0 && size < 1e-3)) return Number(value.toPrecision(2)).toExponential();
  return String(round(value, size >= 100 ? 1 : size >= 10 ? 2 : 3));
}

/** Adds without the noise of binary fractions: 0.1 + 0.2 is 0.3. */
export const stepBy = (value: number, step: number): number => round(value + step, 12);

/** How a slider's positions stand for values. */
export interface Track {
  min: number;
  max: number;
  step: number;
  toPosition(value: number): number;
  toValue(position: number): number;
}

export const linearTrack = (min: number, max: number, step: number): Track => ({
  min,
  max,
  step,
  toPosition: (value) => clamp(value, min, max),
  toValue: (position) => position,
});

/** A step is about 6%, well over the error of rounding to three digits, so an arrow key never sticks. */
const STEPS_PER_DECADE = 40;

/** Equal distances are equal ratios. `min` is above 0. */
export function logTrack(min: number, max: number): Track {
  const steps = Math.round(STEPS_PER_DECADE * Math.log10(max / min));
  return {
    min: 0,
    max: steps,
    step: 1,
    toPosition: (value) => Math.round((steps * Math.log(clamp(value, min, max) / min)) / Math.log(max / min)),
    toValue: (position) => Number((min * (max / min) ** (position / steps)).toPrecision(3)),
  };
}

/** One position for each of these values. A value between two is shown at the nearer. */
export const steppedTrack = (stops: readonly number[]): Track => ({
  min: 0,
  max: Math.max(1, stops.length - 1),
  step: 1,
  toPosition: (value) =>
    stops.reduce((best, stop, i) => (Math.abs(stop - value) < Math.abs(stops[best] - value) ? i : best), 0),
  toValue: (position) => stops[Math.min(position, stops.length - 1)],
});

/** The ends of a slider. One that is not given is the nearest of 0, ±1, ±10 and so on that takes the value in. */
export function rangeOf({
  value,
  min,
  max,
}: {
  value: unknown;
  min?: number;
  max?: number;
}): [min: number, max: number] {
  const reach = 10 ** Math.ceil(Math.log10(Math.max(1, ...[Number(value), min ?? 0, max ?? 0].map(Math.abs))));
  const ends = [min ?? (Math.min(Number(value), max ?? 0) < 0 ? -reach : 0), max ?? reach];
  return [Math.min(...ends), Math.max(...ends)];
}

/** The power of ten that cuts a range into 100 to 1,000 steps. */
export const stepFor = (min: number, max: number): number => Number(`1e${Math.floor(Math.log10(max - min || 1)) - 2}`);

/** A range such as 1 to 1000 goes by ratios. */
export function trackOf([min, max]: [number, number]): Track {
  if (min > 0 && max / min >= 100) return logTrack(min, max);
  return linearTrack(min, max, stepFor(min, max));
}
