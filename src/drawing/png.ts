import { zlibSync } from 'fflate';
import { join, viewOf } from '../math/bytes';
import { crc32 } from '../math/crc';
import { finish } from '../math/work';
import { check, expected, number } from '../scene/check/values';
import { count } from '../scene/messages';
import { isList } from '../scene/share';
import type { Picture } from './drawScene';

// The layout is that of the W3C's PNG specification.

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
const [BIT_DEPTH, RGBA, PAETH] = [8, 6, 4];

function checkPicture(picture: Picture): Picture {
  if (typeof (picture as Partial<Promise<Picture>>)?.then === 'function') {
    throw new Error('picture: this is a promise; await it first.');
  }
  if (typeof picture !== 'object' || !picture)
    throw new Error(`picture: ${expected('{ width, height, data }', picture)}`);
  const [width, height] = (['width', 'height'] as const).map((side) =>
    check(number(1, undefined, true), picture[side], `picture.${side}`),
  );
  const { data } = picture;
  if (isList(data) && data.length === 4 * width * height) return picture;
  const bytes = `${count(4 * width * height)} bytes, four for each of ${width} × ${height} pixels`;
  throw new Error(`picture.data: ${expected(bytes, data)}`);
}

/** Whichever neighbour is nearest to left + above − corner. */
function predict(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}

/** Each byte less its prediction, which leaves little of smooth shading to compress. */
function filtered({ width, height, data }: Picture): Uint8Array {
  const stride = 4 * width;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = PAETH;
    for (let i = 0; i < stride; i++, from++) {
      const left = i < 4 ? 0 : data[from - 4];
      const above = y ? data[from - stride] : 0;
      rows[to++] = data[from] - predict(left, above, y && i >= 4 ? data[from - stride - 4] : 0);
    }
  }
  return rows;
}

function chunk(type: string, content: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(content.length + 12);
  bytes.set(
    Array.from(type, (letter) => letter.charCodeAt(0)),
    4,
  );
  bytes.set(content, 8);
  viewOf(bytes).setUint32(0, content.length);
  viewOf(bytes).setUint32(content.length + 8, crc32(bytes.subarray(4, -4)));
  return bytes;
}

/** The bytes of a PNG file, for what `drawScene` or `renderScene` gives. The same picture always gives the same file. */
export function encodePng(picture: Picture): ReturnType<Uint8Array['slice']> {
  const { width, height } = checkPicture(picture);
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, BIT_DEPTH, RGBA, 0, 0, 0);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  const chunks = [chunk('IHDR', header), chunk('IDAT', zlibSync(filtered(picture))), chunk('IEND', [])];
  // The return type is Uint8Array<ArrayBuffer>, which a Blob needs, in words that TypeScript before 5.7 reads too.
  return finish(join([Uint8Array.from(SIGNATURE), ...chunks])).slice();
}
