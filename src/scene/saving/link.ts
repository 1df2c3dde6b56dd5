import { deflateSync, Inflate } from 'fflate';
import { join } from '../../math/bytes';
import { fingerprint } from '../../math/hash';
import { finish } from '../../math/work';
import { refuseNewer } from '../check/scene';
import { MAX_SCENE_BYTES } from '../limits';
import { count } from '../messages';

// A link is `lw<version>.<length of data>.<data>.<checksum>`, where data is the deflated JSON in base64url. It ends
// in a letter or digit, since chat programs drop a link's last punctuation mark.

export const isLink = (text: string): boolean => /^lw\d*(\.|$)/.test(text);

export const oversized = (): Error =>
  new Error(
    `scene: the text is over the limit of ${MAX_SCENE_BYTES / 2 ** 20} MiB; use smaller meshes and images, or load them by URL.`,
  );

const checksumOf = (bytes: Uint8Array): string => fingerprint(bytes).slice(0, 8);

export function writeLink(json: Uint8Array): string {
  const packed = deflateSync(json, { level: 9 });
  const data = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return `lw1.${data.length}.${data}.${checksumOf(packed)}`;
}

/** Deflate expands at most 1,032 times, so a slice of this size overshoots the limit by no more than 4 MiB. */
const SLICE = 4096;

function inflate(packed: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  for (let at = 0; at < packed.length && size <= MAX_SCENE_BYTES; at += SLICE) {
    stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
  }
  if (size > MAX_SCENE_BYTES) throw new RangeError();
  return finish(join(chunks));
}

export function readLink(text: string): Uint8Array {
  // Mail programs break long lines.
  const [head, length, data = '', checksum = '', extra] = text.replace(/\s+/g, '').split('.', 5);
  refuseNewer(Number(head.slice(2)));
  if (extra === undefined && (checksum.length < 8 || data.length < Number(length))) {
    const measure =
      data.length < Number(length) ? ` after ${count(data.length)} of ${count(Number(length))} characters` : '';
    throw new Error(`scene: the link is cut off${measure}; copy the whole of it.`);
  }
  let cause: unknown;
  try {
    const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
    const packed = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
    if (head === 'lw1' && !extra && checksum === checksumOf(packed)) return inflate(packed);
  } catch (error) {
    if (error instanceof RangeError) throw oversized();
    cause = error;
  }
  throw new Error('scene: the link is damaged, as some of its characters have changed; copy it again.', { cause });
}
