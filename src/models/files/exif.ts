// Texture coordinates refer to an image's stored pixels, but browsers turn an image by its EXIF tag and offer no
// common way to stop that. So the tag is taken out. The pixels' own bytes are not touched.
import { viewOf } from '../../math/bytes';

const textAt = (bytes: Uint8Array, at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));

/** A file with more sections than this before its pixels is not worth the walk. */
const MAX_SECTIONS = 4096;

type Span = [from: number, to: number];

/** The APP1 segments, which hold EXIF and XMP. */
function inJpeg(bytes: Uint8Array): Span[] {
  const [APP1, START_OF_SCAN] = [0xe1, 0xda];
  const spans: Span[] = [];
  for (let at = 2, seen = 0; at + 4 <= bytes.length && bytes[at] === 0xff && seen < MAX_SECTIONS; seen++) {
    const marker = bytes[at + 1];
    if (marker === START_OF_SCAN) break;
    // Any number of 0xff may pad a marker.
    const end = marker === 0xff ? at + 1 : at + 2 + viewOf(bytes).getUint16(at + 2);
    if (marker === APP1) spans.push([at, end]);
    at = end;
  }
  return spans;
}

function inPng(bytes: Uint8Array): Span[] {
  const spans: Span[] = [];
  for (let at = 8, seen = 0; at + 8 <= bytes.length && seen < MAX_SECTIONS; seen++) {
    const end = at + 12 + viewOf(bytes).getUint32(at);
    if (textAt(bytes, at + 4) === 'eXIf') spans.push([at, end]);
    at = end;
  }
  return spans;
}

/** A WebP states its length, so its chunk stays, under a name that readers skip. */
function plainWebp(bytes: Uint8Array): Uint8Array {
  const [FLAGS, HAS_EXIF] = [20, 8];
  for (let at = 12, seen = 0; at + 8 <= bytes.length && seen < MAX_SECTIONS; seen++) {
    if (textAt(bytes, at) === 'EXIF') {
      const copy = bytes.slice();
      copy.set(new TextEncoder().encode('JUNK'), at);
      if (textAt(bytes, 12) === 'VP8X') copy[FLAGS] &= ~HAS_EXIF;
      return copy;
    }
    const size = viewOf(bytes).getUint32(at + 4, true);
    at += 8 + size + (size % 2);
  }
  return bytes;
}

/** The pieces of a JPEG, PNG or WebP that has no EXIF data. Any other file comes back whole. */
export function withoutExif(bytes: Uint8Array): Uint8Array[] {
  if (textAt(bytes, 8) === 'WEBP') return [plainWebp(bytes)];
  const isJpeg = bytes[0] === 0xff && bytes[1] === 0xd8;
  const cuts = isJpeg ? inJpeg(bytes) : textAt(bytes, 0) === '\x89PNG' ? inPng(bytes) : [];
  return [...cuts, [bytes.length]].map(([to], i) => bytes.subarray(cuts[i - 1]?.[1] ?? 0, to));
}
