import { checkSize, fail } from '../faults';
import { inMemory, START_BYTES, type Content } from './content';

const PIECE = 2 ** 20;

const unreadable = (): never => fail('it cannot be read; it is a folder, or has changed since it was chosen');

export const readBlob = (blob: Blob): Promise<Uint8Array> =>
  blob.arrayBuffer().then((buffer) => new Uint8Array(buffer), unreadable);

function readerOf(blob: Blob): ReadableStreamBYOBReader | undefined {
  try {
    return blob.stream().getReader({ mode: 'byob' });
  } catch {
    // Older Safari has no such reader.
    return undefined;
  }
}

/** `arrayBuffer` holds the page up while it copies the whole file. This fills one small buffer again and again. */
async function* piecesOf(blob: Blob): AsyncGenerator<Uint8Array> {
  const reader = readerOf(blob);
  let piece: Uint8Array | undefined = new Uint8Array(PIECE);
  try {
    for (let at = 0; at < blob.size; at += piece.length) {
      const room: Uint8Array<ArrayBuffer> = new Uint8Array(piece.buffer as ArrayBuffer);
      // With no least size, Chromium answers ten times as often.
      const filling = reader?.read(room, { min: Math.min(PIECE, blob.size - at) });
      piece = filling ? (await filling.catch(unreadable)).value : await readBlob(blob.slice(at, at + PIECE));
      if (!piece?.length) return unreadable();
      yield piece;
    }
  } finally {
    reader?.cancel().catch(() => undefined);
  }
}

export async function openBlob(blob: Blob): Promise<Content> {
  checkSize(blob.size);
  if (blob.size <= PIECE) return inMemory([await readBlob(blob)]);
  return { size: blob.size, start: await readBlob(blob.slice(0, START_BYTES)), pieces: () => piecesOf(blob) };
}
