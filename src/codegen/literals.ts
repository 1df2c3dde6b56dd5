// What the JSX and the HTML share: both write a scene's own values.
import { isRecord, kindOf } from '../scene/share';
import { mention } from './text';

/** In abridged code, a list or a string that is longer than this keeps only its start. */
export const LONG = 240;

const POWERS = /* @__PURE__ */ Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));

/** The fewest digits that give the same 32-bit number again. */
function shortest(value: number): number {
  // Rounding by arithmetic is several times quicker than toPrecision, and exact while the power of ten is.
  const places = 5 - Math.floor(Math.log10(Math.abs(value) || 1));
  for (let k = places; k >= 0 && k < POWERS.length; k++) {
    const near = Math.round(value * POWERS[k]) / POWERS[k];
    if (Math.fround(near) === value) return near;
  }
  return Number(value.toPrecision(9));
}

/** A file, image or canvas, for a comment. */
export function nameOf(source: unknown): string {
  if (Array.isArray(source)) return source.map(nameOf).join(', ');
  const { name, src, width, height } = source as { name?: string; src?: string; width?: number; height?: number };
  const kind = kindOf(source);
  if (/File|Blob/.test(kind)) return name ? `the file ${mention(name)}` : 'a Blob';
  return src ? `the image ${mention(src)}` : `a ${width} x ${height} ${/Canvas/.test(kind) ? 'canvas' : 'image'}`;
}

/** The key under which a texture or a model holds something that lives only in this page, if it does. */
export const liveKeyOf = (value: unknown): string | undefined =>
  ['source', 'src'].find((key) => isRecord(value) && typeof value[key] === 'object' && !isRecord(value[key]));

/** The numbers of a list, each with its comma. With `cut`, only the first few. */
export function numbersOf(list: ArrayLike<number>, cut: boolean): string[] {
  const single = kindOf(list) === 'Float32Array';
  return Array.from({ length: cut ? 12 : list.length }, (_, i) => `${single ? shortest(list[i]) : list[i]},`);
}
