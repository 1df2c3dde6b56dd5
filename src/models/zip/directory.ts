// The layout is that of PKWARE's APPNOTE.TXT. fflate's own reader has no limits, checks no sums and cannot pause.
import { viewOf } from '../../math/bytes';
import { count } from '../../scene/messages';
import { CUT_OFF, fail } from '../faults';

export const MAX_ENTRIES = 10_000;

const [END, END_64, LOCATOR_64, ENTRY] = [0x06054b50, 0x06064b50, 0x07064b50, 0x02014b50];
const IN_ZIP_64 = 0xffffffff;

/** What an archive's directory says of one file. */
export interface Listing {
  path: string;
  isEncrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  /** Where its local header is. */
  offset: number;
}

/** The upper half of the code page that a name is in, unless it is UTF-8. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

function nameOf(bytes: Uint8Array): string {
  try {
    // macOS writes UTF-8 without setting the flag for it.
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : CP437[byte - 128])).join('');
  }
}

const long = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

function findDirectory(view: DataView): { start: number; entries: number } {
  // A comment of up to 65,535 bytes may follow the last record.
  for (let at = view.byteLength - 22; at >= Math.max(0, view.byteLength - 22 - 0xffff); at--) {
    if (view.getUint32(at, true) !== END || at + 22 + view.getUint16(at + 20, true) > view.byteLength) continue;
    if (at >= 20 && view.getUint32(at - 20, true) === LOCATOR_64) {
      const record = long(view, at - 12);
      if (!(record + 56 <= at) || view.getUint32(record, true) !== END_64) damaged(at - 12);
      return { start: long(view, record + 48), entries: long(view, record + 32) };
    }
    if (view.getUint16(at + 4, true)) fail('it is one part of a split archive; unpack it first');
    return { start: view.getUint32(at + 16, true), entries: view.getUint16(at + 10, true) };
  }
  return fail(`offset ${view.byteLength}: the archive has no directory; ${CUT_OFF}`);
}

const damaged = (at: number): never => fail(`offset ${at}: the archive's directory is damaged`);

/** Fills in the numbers that Zip64 moves to an extra field, which some programs use for small files too. */
function widen(listing: Listing, extra: DataView): Listing {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== 1) continue;
    let next = at + 4;
    for (const key of ['size', 'packedSize', 'offset'] as const) {
      if (listing[key] !== IN_ZIP_64 || next + 8 > extra.byteLength) continue;
      listing[key] = long(extra, next);
      next += 8;
    }
  }
  return listing;
}

/** An archive's entries. `room` is how many it may have. */
export function listingsOf(bytes: Uint8Array, room: number): Listing[] {
  const view = viewOf(bytes);
  const { start, entries } = findDirectory(view);
  if (entries > room) fail(`the archive is over the limit of ${count(MAX_ENTRIES)} entries`);
  let at = start;
  return Array.from({ length: entries }, () => {
    if (at + 46 > bytes.length || view.getUint32(at, true) !== ENTRY) damaged(Math.min(at, bytes.length));
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    if (extraEnd > bytes.length) damaged(at);
    const listing = {
      path: nameOf(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/'),
      isEncrypted: !!(view.getUint16(at + 8, true) & 1),
      method: view.getUint16(at + 10, true),
      checksum: view.getUint32(at + 16, true),
      packedSize: view.getUint32(at + 20, true),
      size: view.getUint32(at + 24, true),
      offset: view.getUint32(at + 42, true),
    };
    at = extraEnd + view.getUint16(at + 32, true);
    return widen(listing, viewOf(bytes.subarray(nameEnd, extraEnd)));
  });
}
