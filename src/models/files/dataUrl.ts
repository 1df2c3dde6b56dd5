import { join } from '../../math/bytes';
import type { Work } from '../../math/work';
import { checkSize, fail } from '../faults';

const CHUNK = 2 ** 18;

/** A string, or text that becomes one only a slice at a time. */
export interface Letters {
  length: number;
  slice(start: number, end?: number): string;
}

/** Decoded here, since a Content-Security-Policy may forbid fetching it. */
export function* readDataUrl(url: Letters): Work<Uint8Array> {
  const start = url.slice(0, CHUNK).indexOf(',') + 1;
  const isBase64 = /;base64,$/i.test(url.slice(0, start));
  checkSize((url.length - start) * (isBase64 ? 0.75 : 1 / 3));
  if (!isBase64) {
    const pieces = url.slice(start).split(/%([\da-f]{2})/i);
    const encoder = new TextEncoder();
    return yield* join(pieces.map((piece, i) => (i % 2 ? Uint8Array.of(parseInt(piece, 16)) : encoder.encode(piece))));
  }
  const bytes = new Uint8Array(Math.ceil(0.75 * (url.length - start)));
  let size = 0;
  let left = '';
  for (let at = start; at < url.length; at += CHUNK) {
    const digits = left + url.slice(at, at + CHUNK).replace(/\s/g, '');
    const whole = at + CHUNK < url.length ? digits.length & ~3 : digits.length;
    left = digits.slice(whole);
    size = decode(digits.slice(0, whole), bytes, size);
    yield;
  }
  return bytes.subarray(0, size);
}

function decode(digits: string, bytes: Uint8Array, at: number): number {
  let text;
  try {
    text = atob(digits);
  } catch {
    return fail('its data URL is not valid base64');
  }
  for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
  return at + text.length;
}
