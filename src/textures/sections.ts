// Finds the sections of an image file that hold metadata, so that they can be cut out. Pixels are never touched.
import { viewOf } from '../math/bytes';

export const textAt = (bytes: Uint8Array, at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));

/** A file with more sections than this before its pixels is not worth the walk. */
export const MAX_SECTIONS = 4096;

type Span = [from: number, to: number];

function inJpeg(bytes: Uint8Array, wanted: number): Span[] {
  const START_OF_SCAN = 0xda;
  const spans: Span[] = [];
  for (let at = 2, seen = 0; at + 4 <= bytes.length && seen < MAX_SECTIONS; seen++) {
    // Decoders pass over stray bytes, and any number of 0xff may pad a marker.
    const marker = bytes[at] === 0xff ? bytes[at + 1] : 0xff;
    if (marker === START_OF_SCAN) break;
    const end = marker === 0xff ? at + 1 : at + 2 + viewOf(bytes).getUint16(at + 2);
    if (marker === wanted) spans.push([at, end]);
    at = end;
  }
  return spans;
}

function inPng(bytes: Uint8Array, wanted: RegExp): Span[] {
  const spans: Span[] = [];
  for (let at = 8, seen = 0; at + 8 <= bytes.length && seen < MAX_SECTIONS; seen++) {
    const end = at + 12 + viewOf(bytes).getUint32(at);
    if (wanted.test(textAt(bytes, at + 4))) spans.push([at, end]);
    at = end;
  }
  return spans;
}

/** What is left of a JPEG without its segments of one marker, or of a PNG without some chunks. Undefined for others. */
export function spansWithout(bytes: Uint8Array, marker: number, chunks: RegExp): Span[] | undefined {
  const isJpeg = bytes[0] === 0xff && bytes[1] === 0xd8;
  if (!isJpeg && textAt(bytes, 0) !== '\x89PNG') return undefined;
  const cuts = isJpeg ? inJpeg(bytes, marker) : inPng(bytes, chunks);
  return [...cuts, [bytes.length]].map(([to], i) => [cuts[i - 1]?.[1] ?? 0, to]);
}
