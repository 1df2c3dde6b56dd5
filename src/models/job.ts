import { createPacer, runPaced } from '../math/slices';
import type { Vec3 } from '../math/vec3';
import type { Work } from '../math/work';
import type { Material } from '../scene/types';
import type { Triangles } from '../geometry/triangles';
import type { Letters } from './files/dataUrl';
import type { Folder } from './files/folder';

/** A part while its arrays are still known to be typed. No two share an array. */
export interface RawPart {
  name?: string;
  mesh: Triangles;
  material?: Material;
}

/** What a format exports, unless it can be read without holding the whole file. */
export type Reader = (bytes: Uint8Array, job: Job) => Promise<RawPart[]>;

const MAX_WARNINGS = 50;

/** One load: its warnings, its progress, and its share of the main thread. */
export class Job {
  readonly warnings: string[] = [];
  /** The model file's name, and the files round it. */
  name = '';
  folder: Folder = { find: async () => undefined };
  /** Long data URLs that are still bytes of the model file, by the short ones that stand for them. */
  readonly dataUrls = new Map<string, Letters>();
  /** Whether the model may be moved, and the point of the file that its positions are then counted from. */
  recenter = false;
  origin?: Vec3;
  /** What this load's archives have come to so far. */
  readonly unpacked = { entries: 0, bytes: 0 };
  private readonly kinds = new Set<string>();
  private span = [0, 1];
  private reported = -1;
  /** Lets the page run if this slice of time is used up. */
  readonly pause: () => Promise<void>;

  constructor(
    readonly signal?: AbortSignal,
    private readonly onProgress?: (share: number) => void,
  ) {
    this.pause = createPacer(signal);
  }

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

  run<T>(work: Work<T>): Promise<T> {
    return runPaced(work, this.pause, (share) => this.report(share));
  }
}
