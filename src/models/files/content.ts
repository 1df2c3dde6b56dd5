/** Enough of a file to tell its format. */
export const START_BYTES = 2 ** 16;

/** A file's bytes, which need not be in memory all at once. */
export interface Content {
  size: number;
  /** At least the first `START_BYTES`, or else the whole. */
  start: Uint8Array;
  /** All the bytes, in order. A piece lasts only until the next is asked for. */
  pieces(): Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
}

export function inMemory(chunks: Uint8Array[]): Content {
  const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  if (chunks.length === 1) return { size, start: chunks[0], pieces: () => chunks };
  const start = new Uint8Array(Math.min(size, START_BYTES));
  for (let i = 0, at = 0; at < start.length; at += chunks[i++].length) {
    start.set(chunks[i].subarray(0, start.length - at), at);
  }
  return { size, start, pieces: () => chunks };
}

/** The bytes after the first `skip`, in blocks of `size` and a shorter last one. Each overwrites the one before. */
export async function* blocksOf(content: Content, skip: number, size: number): AsyncGenerator<Uint8Array> {
  const block = new Uint8Array(size);
  let filled = 0;
  let passed = 0;
  for await (const piece of content.pieces()) {
    for (let at = Math.max(0, skip - passed); at < piece.length;) {
      const part = piece.subarray(at, at + size - filled);
      block.set(part, filled);
      at += part.length;
      filled = (filled + part.length) % size;
      if (!filled) yield block;
    }
    passed += piece.length;
  }
  if (filled) yield block.subarray(0, filled);
}

/** The whole file in one array. */
export async function bytesOf(
  content: Content,
  job: { pause(): Promise<void> },
  report?: (share: number) => void,
): Promise<Uint8Array> {
  if (content.start.length === content.size) return content.start;
  const bytes = new Uint8Array(content.size);
  let at = 0;
  for await (const piece of content.pieces()) {
    bytes.set(piece, at);
    at += piece.length;
    report?.(at / content.size);
    await job.pause();
  }
  return bytes;
}
