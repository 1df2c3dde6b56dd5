import { rangesOf, type Content, type Range } from '../files/content';
import type { Job } from '../job';
import { packingOf, type Gltf, type Stretch } from './schema';

/** Bytes that are read into one array: those of a buffer view, or of several that overlap. */
interface Span {
  range: Range;
  isShared: boolean;
  bytes?: Uint8Array;
}

/**
 * A GLB's own buffer. Each view is read into an array of its own, which an accessor may then keep. So a model whose
 * accessors have a view each is in memory once, and not twice.
 */
export class BinaryChunk {
  readonly length: number;
  private readonly offset: number;
  private readonly spans = new Map<Stretch, Span>();
  private mayGive = true;

  constructor(
    { bufferViews, buffers }: Gltf,
    private readonly content: Content,
    [from, to]: Range,
    private readonly job: Job,
  ) {
    [this.offset, this.length] = [from, to - from];
    const stretches = bufferViews
      .map((view): Stretch => packingOf(view) ?? view)
      .filter(({ buffer, byteOffset, byteLength }) => !buffers[buffer]?.uri && byteOffset + byteLength <= this.length)
      .sort((a, b) => a.byteOffset - b.byteOffset);
    let span: Span | undefined;
    for (const stretch of stretches) {
      const start = from + stretch.byteOffset;
      if (span && start < span.range[1]) span.isShared = true;
      else span = { range: [start, start], isShared: false };
      span.range[1] = Math.max(span.range[1], start + stretch.byteLength);
      this.spans.set(stretch, span);
    }
  }

  /** Reads the views that it does not hold, in one pass over the file. */
  async read(report?: (share: number) => void): Promise<void> {
    const missing = [...new Set(this.spans.values())].filter(({ bytes }) => !bytes);
    const ranges = missing.map(({ range }) => range);
    (await rangesOf(this.content, ranges, this.job, report)).forEach((bytes, i) => (missing[i].bytes = bytes));
  }

  /** The bytes of a stretch that lies inside the chunk. */
  async bytesIn(stretch: Stretch): Promise<Uint8Array> {
    const span = this.spans.get(stretch)!;
    if (!span.bytes) {
      // This file uses its views again. Keeping them from now on makes this pass the last.
      this.mayGive = false;
      await this.read();
    }
    const start = this.offset + stretch.byteOffset - span.range[0];
    return span.bytes!.subarray(start, start + stretch.byteLength);
  }

  /** Gives a view's memory away for good, if nothing else lies in it. */
  give(view: Stretch): ArrayBuffer | undefined {
    const span = this.spans.get(view);
    if (!this.mayGive || !span?.bytes || span.isShared) return undefined;
    const { buffer, length } = span.bytes;
    if (length !== buffer.byteLength) return undefined;
    span.bytes = undefined;
    return buffer as ArrayBuffer;
  }
}
