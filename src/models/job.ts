import type { Work } from '../geometry/work';
import type { Material } from '../scene/types';
import type { Triangles } from '../geometry/triangles';
import type { Folder } from './files/folder';

/** A part while its arrays are still known to be typed. No two share an array. */
export interface RawPart {
  name?: string;
  mesh: Triangles;
  material?: Material;
}

/** What every format exports. */
export type Reader = (bytes: Uint8Array, job: Job) => Promise<RawPart[]>;

/** Half a frame at 60 Hz. */
const SLICE_MS = 8;
const MAX_WARNINGS = 50;

/** Unlike a timer, neither of these is slowed down when nested or in a background tab. */
function nextTask(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (run: () => void) => void };
  return new Promise((resolve) => {
    if (setImmediate) return setImmediate(resolve);
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** One load: its warnings, its progress, and its share of the main thread. */
export class Job {
  readonly warnings: string[] = [];
  /** The model file's name, and the files round it. */
  name = '';
  folder: Folder = { find: async () => undefined };
  private readonly kinds = new Set<string>();
  private span = [0, 1];
  private reported = -1;
  private sliceStart = performance.now();

  constructor(
    readonly signal?: AbortSignal,
    private readonly onProgress?: (share: number) => void,
  ) {}

  /** Only the first warning of a kind is kept, and only then is its text made. */
  warn(kind: string, text?: () => string): void {
    if (this.kinds.has(kind) || this.kinds.size > MAX_WARNINGS) return;
    const isFull = this.kinds.add(kind).size > MAX_WARNINGS;
    this.warnings.push(`${this.name}: ${isFull ? 'further warnings are left out' : (text?.() ?? kind)}.`);
  }

  /** Starts a stage, which takes the progress up to `end`. */
  stage(end: number): void {
    this.report(0);
    this.span = [Math.max(0, this.reported), end];
  }

  report(share: number): void {
    const [from, to] = this.span;
    const whole = share < 1 ? from + (to - from) * share : to;
    if (whole <= this.reported) return;
    this.reported = whole;
    this.onProgress?.(whole);
  }

  /** Lets the page run if this slice of time is used up. */
  async pause(): Promise<void> {
    if (performance.now() - this.sliceStart > SLICE_MS) {
      await nextTask();
      this.sliceStart = performance.now();
    }
    if (this.signal?.aborted) throw this.signal.reason;
  }

  async run<T>(work: Work<T>): Promise<T> {
    for (;;) {
      await this.pause();
      const step = work.next();
      if (step.done) return step.value;
      if (step.value) this.report(step.value);
    }
  }
}
