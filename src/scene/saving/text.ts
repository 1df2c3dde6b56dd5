import { strFromU8 } from 'fflate';

/** The encoding of a text file: by its byte-order mark, or for UTF-16 without one, by the zero beside its first letter. */
export function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [a, b] = bytes;
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0)) return 'utf-16be';
  return 'utf-8';
}

export function decodeScene(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  // Jest's jsdom has no TextDecoder, and links must open there.
  if (typeof TextDecoder === 'undefined' && encoding === 'utf-8') return strFromU8(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`scene: the file is cut off or is not ${encoding.toUpperCase()} text; save it as UTF-8.`, {
      cause,
    });
  }
}

/** UTF-8, or where the bytes are not that, the Western Windows code page. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
