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

/** Bytes from one offset up to another. */
export type Range = [from: number, to: number];

interface Pacer {
  pause(): Promise<void>;
}

/**
 * Some ranges of a file, which are in order and do not overlap. If `start` holds them all, they are views of it. Else
 * each gets an array of its own, and the file is read as far as the last.
 */
export async function rangesOf(
  content: Content,
  ranges: Range[],
  job: Pacer,
  report?: (share: number) => void,
): Promise<Uint8Array[]> {
  const end = ranges.at(-1)?.[1] ?? 0;
  if (end <= content.start.length) return ranges.map((range) => content.start.subarray(...range));
  const arrays = ranges.map(([from, to]) => new Uint8Array(to - from));
  let [passed, next] = [0, 0];
  for await (const piece of content.pieces()) {
    for (; next < ranges.length && ranges[next][0] < passed + piece.length; next++) {
      const [from, to] = ranges[next];
      arrays[next].set(piece.subarray(Math.max(0, from - passed), to - passed), Math.max(0, passed - from));
      if (to > passed + piece.length) break;
    }
    passed += piece.length;
    report?.(Math.min(1, passed / end));
    if (passed >= end) break;
    await job.pause();
  }
  return arrays;
}

/** A range of a file in one array; by default, the whole. */
export const bytesOf = async (content: Content, job: Pacer, range: Range = [0, content.size]): Promise<Uint8Array> =>
  (await rangesOf(content, [range], job))[0];

/** The whole of the model's own file, as the rest of the job's stage. */
export async function readWhole(content: Content, job: Pacer & { report(share: number): void }): Promise<Uint8Array> {
  return (await rangesOf(content, [[0, content.size]], job, (share) => job.report(share)))[0];
}
