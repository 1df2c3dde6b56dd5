import { Inflate } from 'fflate';
import { viewOf } from '../../math/bytes';
import { crc32 } from '../../math/crc';
import type { Work } from '../../math/work';
import { checkSize, fail } from '../faults';
import type { Listing } from './directory';

const LOCAL_HEADER = 0x04034b50;
const [STORED, DEFLATED] = [0, 8];

/** Deflate expands at most 1,032 times, so a false size is caught within 8 MiB. */
const SLICE = 2 ** 13;
const CHECKED_AT_ONCE = 2 ** 19;

const damaged = (): never => fail('it is damaged in the archive; download or pack it again');

function* crcOf(bytes: Uint8Array): Work<number> {
  let crc = 0;
  for (let at = 0; at < bytes.length; at += CHECKED_AT_ONCE) {
    crc = crc32(bytes.subarray(at, at + CHECKED_AT_ONCE), crc);
    yield;
  }
  return crc;
}

function* inflate(packed: Uint8Array, size: number): Work<Uint8Array> {
  if (size > 1032 * packed.length) damaged();
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    // This throws at the first byte more than was promised.
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length && filled < size; at += SLICE) {
    try {
      stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
    } catch {
      damaged();
    }
    yield;
  }
  return bytes.subarray(0, filled);
}

/** One file of an archive, checked against its stated size and sum. */
export function* unpack(archive: Uint8Array, listing: Listing): Work<Uint8Array> {
  const { isEncrypted, method, size, packedSize, offset, checksum } = listing;
  if (isEncrypted) fail('it has a password; unpack the archive first');
  if (method !== STORED && method !== DEFLATED) {
    fail(`it is packed by method ${method}, and only Deflate is read; unpack the archive first`);
  }
  checkSize(size);
  const view = viewOf(archive);
  if (offset + 30 > archive.length || view.getUint32(offset, true) !== LOCAL_HEADER) damaged();
  const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
  const packed = archive.subarray(start, start + packedSize);
  const bytes = method === STORED ? packed : yield* inflate(packed, size);
  return bytes.length === size && (yield* crcOf(bytes)) === checksum ? bytes : damaged();
}
