import type { GL } from '../gpu/device';

/** Slices aim at this length. Whatever else wants the GPU waits no longer than that. */
const SLICE_MS = 40;

/** On a page that is slow to look, a slice may last as long as the page does, up to this. */
const LONGEST_MS = 250;

/** The first slice, before anything is known of the scene's cost. */
const FIRST_PIXELS = 1024;

/**
 * Decides how many rows to trace in one go, without making the page wait for the GPU. A slice seems to last until the
 * page next looks, so when one seems long a turn is taken with no work, to tell a slow page from a slow GPU.
 */
export class Pace {
  private rows: number;
  /** The time between two looks that is not the GPU's doing. */
  private lag = 0;
  /** With no fence, it is a turn with no work. */
  private slice?: { fence: WebGLSync | null; started: number; looked: number };

  constructor(
    private readonly gl: GL,
    private readonly size: { width: number; height: number },
  ) {
    this.rows = FIRST_PIXELS / size.width;
  }

  /** How many rows to trace now, or 0 to wait. Pixels are shaded in blocks of 2 × 2, so an odd number would waste one. */
  next(): number {
    const { gl, slice } = this;
    const now = performance.now();
    if (slice?.fence) {
      if (gl.getSyncParameter(slice.fence, gl.SYNC_STATUS) === gl.UNSIGNALED) {
        this.lag = now - slice.looked;
        slice.looked = now;
        return 0;
      }
      this.stop();
      const took = Math.max(now - slice.started - this.lag, 1);
      const room = Math.min(Math.max(SLICE_MS, this.lag), LONGEST_MS) / took;
      // The next rows may cost far more than the last, unless a slice covers the whole picture.
      const growth = this.rows < this.size.height ? 2 : 4;
      const isInDoubt = room < 1 && slice.looked === slice.started;
      this.rows = Math.max(1, this.rows * Math.min(Math.max(room, 0.25), growth));
      if (isInDoubt) {
        this.slice = { fence: null, started: now, looked: now };
        return 0;
      }
    } else if (slice) this.lag = now - slice.started;
    return 2 * Math.ceil(this.rows / 2);
  }

  /** Hands over the rows that were traced. */
  send(): void {
    const { gl } = this;
    const started = performance.now();
    this.slice = { fence: gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0), started, looked: started };
    gl.flush();
  }

  /** Starts again with few rows, for another picture. The slice under way is still waited for. */
  restart(): void {
    this.rows = FIRST_PIXELS / this.size.width;
  }

  stop(): void {
    if (this.slice?.fence) this.gl.deleteSync(this.slice.fence);
    this.slice = undefined;
  }
}
