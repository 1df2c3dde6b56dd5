import { join } from '../math/bytes';
import type { Work } from '../math/work';
import { encodingOf } from '../scene/saving/text';

const CHUNK = 2 ** 18;

/** Text with one byte for each ASCII character, and no byte-order mark. */
export function* plainText(bytes: Uint8Array): Work<Uint8Array> {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8') return bytes[0] === 0xef && bytes[1] === 0xbb ? bytes.subarray(3) : bytes;
  const decoder = new TextDecoder(encoding);
  const chunks: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += CHUNK) {
    chunks.push(new TextEncoder().encode(decoder.decode(bytes.subarray(at, at + CHUNK), { stream: true })));
    yield;
  }
  return yield* join(chunks);
}

/** The start of a file as text, whatever it holds. */
export const headOf = (bytes: Uint8Array, size = 1024): string =>
  new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, size));
