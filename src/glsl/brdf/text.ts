import { decodeText, encodingOf } from '../../scene/saving/text';
import { kindOf } from '../../scene/share';
import { refuse } from '../error';
import { MAX_FILE_BYTES } from '../limits';

/** A MERL file starts with its table's size, 90 × 90 × 180, in 32-bit numbers. */
const MERL = 'Z\0\0\0Z\0\0\0';

export const refuseMeasured = (what: string): never =>
  refuse(undefined, `This is measured data (${what}). Only analytic .brdf files, which hold a formula, can be read.`);

function decode(bytes: Uint8Array): string {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // TextDecoder has no UTF-32, in which each of the first letters is a small number.
  for (const isLittle of bytes.length >= 8 ? [true, false] : []) {
    const at = (i: number): number => words.getUint32(4 * i, isLittle);
    if (at(0) > 0xffff || at(1) > 0xffff) continue;
    return Array.from({ length: bytes.length >> 2 }, (_, i) => String.fromCodePoint(Math.min(at(i), 0xfffd))).join('');
  }
  const encoding = encodingOf(bytes);
  return encoding === 'utf-8' ? decodeText(bytes) : new TextDecoder(encoding).decode(bytes);
}

function bytesOf(input: unknown): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (kindOf(input) === 'ArrayBuffer') return new Uint8Array(input as ArrayBuffer);
  return refuse(undefined, `Expected text or bytes, not ${kindOf(input)}. For a File, pass await file.arrayBuffer().`);
}

/** The lines of a file in any encoding. All that matters is ASCII, so a wrong code page can only garble a comment. */
export function linesOf(input: unknown): string[] {
  const data = typeof input === 'string' ? input : bytesOf(input);
  const head = typeof data === 'string' ? data.slice(0, 8) : String.fromCharCode(...data.subarray(0, 8));
  if (head === MERL) refuseMeasured('a MERL table');
  if (data.length > MAX_FILE_BYTES) {
    refuse(
      undefined,
      `The file is over ${MAX_FILE_BYTES / 1024} kB. Measured data cannot be read, only analytic files.`,
    );
  }
  const text = typeof data === 'string' ? data : decode(data);
  return (
    text
      // A byte-order mark, and the end-of-file mark of DOS.
      .replace(/^\ufeff|\cZ$/g, '')
      .split(/\r\n?|\n/)
      // In Shift JIS, a letter's second byte may be a backslash, which would join a comment to the next line.
      .map((line) => line.replace(/(\P{ASCII})\\$/u, '$1').trimEnd())
  );
}
