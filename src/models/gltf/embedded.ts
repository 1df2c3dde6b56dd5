import { join } from '../../math/bytes';
import type { Work } from '../../math/work';

const QUOTE = 34;
const CHUNK = 2 ** 18;

/** The text from `start` up to the next quotation mark, if it has no escapes and only ASCII. */
function* readString(bytes: Uint8Array, start: number): Work<string | undefined> {
  let text = '';
  for (let at = start; at < bytes.length; at += CHUNK) {
    const piece = new TextDecoder().decode(bytes.subarray(at, at + CHUNK));
    const end = piece.search(/[^ !#-[\]-~]/);
    if (end >= 0) return piece[end] === '"' ? text + piece.slice(0, end) : undefined;
    text += piece;
    yield;
  }
  return undefined;
}

/**
 * Takes long data URLs out of JSON text, since `JSON.parse` cannot pause over them. Each leaves a key of `urls` in its
 * place. Lines keep their numbers.
 */
export function* liftDataUrls(bytes: Uint8Array): Work<{ rest: Uint8Array; urls: Map<string, string> }> {
  const urls = new Map<string, string>();
  const kept: Uint8Array[] = [];
  let keptTo = 0;
  for (let start = 0; (start = bytes.indexOf(QUOTE, start) + 1);) {
    if (bytes[start + 4] !== 58 || String.fromCharCode(...bytes.subarray(start, start + 4)) !== 'data') continue;
    if (bytes.subarray(start, start + CHUNK).indexOf(QUOTE) >= 0) continue;
    const url = yield* readString(bytes, start);
    if (!url) continue;
    const key = `data:#${urls.size}`;
    urls.set(key, url);
    kept.push(bytes.subarray(keptTo, start), new TextEncoder().encode(key));
    start = keptTo = start + url.length;
  }
  return { rest: join([...kept, bytes.subarray(keptTo)]), urls };
}
