import { clamp } from '../math/scalar';
import { linearToSrgb } from '../math/srgb';
import { dot, each, type Vec3 } from '../math/vec3';

// Björn Ottosson's matrices, from "A perceptual color space for image processing" (2020).
const TO_CONES: Vec3[] = [
  [1, 0.396338, 0.215804],
  [1, -0.105561, -0.063854],
  [1, -0.089484, -1.291486],
];
const TO_LINEAR: Vec3[] = [
  [4.076742, -3.307712, 0.23097],
  [-1.268438, 2.609757, -0.341319],
  [-0.004196, -0.703419, 1.707615],
];

const FORM = /^okl(ab|ch)\(\s*(\S+)\s+(\S+)\s+([^\s/]+)\s*(?:\/\s*(\S+)\s*)?\)$/;

const DEGREES = { deg: 1, grad: 0.9, turn: 360, rad: 180 / Math.PI };

/** A number with one of these units or with none. NaN for anything else. */
function read(text: string, units: Record<string, number>): number {
  const [, digits, unit] = /^([+-]?\d*\.?\d+(?:e[+-]?\d+)?)(.*)/.exec(text) ?? [];
  return text === 'none' ? 0 : Number(digits) * (unit ? units[unit] : 1);
}

/**
 * Reads `oklab()` or `oklch()`, in lower case, as sRGB from 0 to 255. colord's own plugins would add 2 kB,
 * and refuse the `none` that greys are written with.
 */
export function readOklab(text: string): { r: number; g: number; b: number; a: number } | undefined {
  const [, form, first, second, third, fourth = '1'] = FORM.exec(text) ?? [];
  if (!form) return undefined;
  const lightness = clamp(read(first, { '%': 0.01 }));
  const along = read(second, { '%': 0.004 });
  const chroma = Math.max(along, 0);
  const hue = read(third, DEGREES) / DEGREES.rad;
  const lab: Vec3 =
    form === 'ab'
      ? [lightness, along, read(third, { '%': 0.004 })]
      : [lightness, chroma * Math.cos(hue), chroma * Math.sin(hue)];
  const cones = each([0, 1, 2], (i) => dot(TO_CONES[i], lab) ** 3);
  const [r, g, b] = TO_LINEAR.map((row) => 255 * linearToSrgb(dot(row, cones)));
  const a = read(fourth, { '%': 0.01 });
  return Number.isNaN(r + g + b + a) ? undefined : { r, g, b, a };
}
