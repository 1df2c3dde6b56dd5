import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import { clamp } from '../math/scalar';
import { readOklab } from './oklab';
import type { Color, Vec3 } from './types';

/** The coefficients and alpha of a CSS colour, or undefined if the text is none. */
export function readCssColor(text: string): { rgb: Vec3; alpha: number } | undefined {
  const plain = text.trim().toLowerCase();
  // colord looks names up in a plain object, where "constructor" is found too.
  if (text.length > 80 || plain in Object.prototype) return undefined;
  extend([names]);
  // colord clips a colour that lies outside sRGB, as browsers do.
  const color = colord(readOklab(plain) ?? plain);
  if (!color.isValid()) return undefined;
  const { r, g, b, a } = color.toRgb();
  return { rgb: [r / 255, g / 255, b / 255], alpha: a };
}

/** The coefficients of a checked colour. */
export const toRgb = (color: Color): Vec3 => (typeof color === 'string' ? readCssColor(color)!.rgb : color);

/** The nearest `#rrggbb` to a checked colour. */
export function toHex(color: Color): string {
  const bytes = toRgb(color).map((channel) => Math.round(255 * clamp(channel)));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
