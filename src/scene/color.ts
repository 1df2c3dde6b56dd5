import NAMES from 'color-name';
import { clamp, radians, round } from '../math/scalar';
import { each } from '../math/vec3';
import { fromOklab } from './oklab';
import type { Color, Vec3 } from './types';

// A colour library would be a twentieth of the first download. tests/unit/cssColors.test.ts compares this with colord.

const FORM = /^(rgb|hsl|oklab|oklch)a?\(\s*([^\s,]+)[\s,]+([^\s,]+)[\s,]+([^\s,/]+)\s*(?:[,/]\s*(\S+)\s*)?\)$/;

const DEGREES = { deg: 1, grad: 0.9, turn: 360, rad: 180 / Math.PI };

/** A number with one of these units or with none. NaN for anything else. */
function read(text: string, units: Record<string, number>): number {
  const [, digits, unit] = /^([+-]?\d*\.?\d+(?:e[+-]?\d+)?)(.*)/.exec(text) ?? [];
  return text === 'none' ? 0 : Number(digits) * (unit ? units[unit] : 1);
}

/** CSS Color 4, section 7.1. */
function fromHsl(hue: number, saturation: number, lightness: number): Vec3 {
  return each([0, 8, 4], (n) => {
    const k = (((n + hue / 30) % 12) + 12) % 12;
    return lightness - saturation * Math.min(lightness, 1 - lightness) * clamp(Math.min(k - 3, 9 - k), -1);
  });
}

function fromFunction(form: string, parts: string[]): Vec3 {
  const at = (i: number, percent: number): number => read(parts[i], { '%': percent });
  if (form === 'rgb') return each([0, 1, 2], (i) => at(i, 2.55) / 255);
  if (form === 'hsl') return fromHsl(read(parts[0], DEGREES), clamp(at(1, 1) / 100), clamp(at(2, 1) / 100));
  const [lightness, along] = [clamp(at(0, 0.01)), at(1, 0.004)];
  if (form === 'oklab') return fromOklab([lightness, along, at(2, 0.004)]);
  const [chroma, hue] = [Math.max(along, 0), radians(read(parts[2], DEGREES))];
  return fromOklab([lightness, chroma * Math.cos(hue), chroma * Math.sin(hue)]);
}

/** Red, green, blue and perhaps alpha, from 0 to 1. */
function channelsOf(text: string): readonly number[] | undefined {
  if (text === 'transparent') return [0, 0, 0, 0];
  if (Object.hasOwn(NAMES, text)) return NAMES[text].map((byte) => byte / 255);
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    return text.match(text.length > 5 ? /\w\w/g : /\w/g)!.map((digits) => parseInt(digits.padEnd(2, digits), 16) / 255);
  }
  const [, form, ...parts] = FORM.exec(text) ?? [];
  return form && !/^ok.*,/.test(text)
    ? [...fromFunction(form, parts), read(parts[3] ?? '1', { '%': 0.01 })]
    : undefined;
}

/** The coefficients and alpha of a CSS colour, or undefined if the text is none. One outside sRGB is clipped. */
export function readCssColor(text: string): { rgb: Vec3; alpha: number } | undefined {
  const [r, g, b, alpha = 1] = (text.length <= 80 && channelsOf(text.trim().toLowerCase())) || [];
  if (Number.isNaN(r + g + b + alpha)) return undefined;
  // A value halfway between two bytes rounds up, however it was arrived at.
  return {
    rgb: each([r, g, b], (value) => Math.round(255 * clamp(value) + 1e-9) / 255),
    alpha: round(clamp(alpha), 3),
  };
}

/** The coefficients of a checked colour. */
export const toRgb = (color: Color): Vec3 => (typeof color === 'string' ? readCssColor(color)!.rgb : color);

/** The nearest `#rrggbb` to a checked colour. */
export function toHex(color: Color): string {
  const bytes = toRgb(color).map((channel) => Math.round(255 * clamp(channel)));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
