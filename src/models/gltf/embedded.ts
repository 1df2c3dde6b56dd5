import { join } from '../../math/bytes';
import type { Work } from '../../math/work';
import type { Letters } from '../files/dataUrl';

const QUOTE = 34;
const CHUNK = 2 ** 18;

const lettersOf = (bytes: Uint8Array): Letters => ({
  length: bytes.length,
  slice: (start, end) => new TextDecoder().decode(bytes.subarray(start, end)),
});

/** How far the next quotation mark is, or 0 if an escape or anything but ASCII comes first. */
function* measureString(text: Letters): Work<number> {
  for (let at = 0; at < text.length; at += CHUNK) {
    const piece = text.slice(at, at + CHUNK);
    const end = piece.search(/[^ !#-[\]-~]/);
    if (end >= 0) return piece[end] === '"' ? at + end : 0;
    yield;
  }
  return 0;
}

/**
 * JSON text without its long data URLs, since neither `JSON.parse` nor making one huge string can pause. Each goes
 * into `urls`, and leaves its key in its place. Lines keep their numbers.
 */
export function* liftDataUrls(bytes: Uint8Array, urls: Map<string, Letters>): Work<Uint8Array> {
  const kept: Uint8Array[] = [];
  let keptTo = 0;
  for (let start = 0; (start = bytes.indexOf(QUOTE, start) + 1);) {
    if (bytes[start + 4] !== 58 || String.fromCharCode(...bytes.subarray(start, start + 4)) !== 'data') continue;
    if (bytes.subarray(start, start + CHUNK).indexOf(QUOTE) >= 0) continue;
    const end = start + (yield* measureString(lettersOf(bytes.subarray(start))));
    if (end === start) continue;
    const key = `data:#${urls.size}`;
    urls.set(key, lettersOf(bytes.subarray(start, end)));
    kept.push(bytes.subarray(keptTo, start), new TextEncoder().encode(key));
    start = keptTo = end;
  }
  return yield* join([...kept, bytes.subarray(keptTo)]);
}
