/** A frame longer than this makes a drag feel sticky. */
const SLOW_MS = 40;

/** A reader who holds still for this long gets the full picture. */
const PAUSE_MS = 300;

/** Few steps, so that their render targets can be reused. */
const SCALES = [1, 0.7, 0.5, 0.35, 0.25];

/** Lowers a picture's resolution while a pointer is down anywhere on the page and frames are slow. */
export class DragQuality {
  private pressed = false;
  private paused = false;
  private step = 0;
  /** One slow frame may be a shader compiling, so it takes two in a row. */
  private wasSlow = false;
  private frame?: number;
  private pause?: ReturnType<typeof setTimeout>;

  /** `settle` is called when the full picture is wanted again. */
  constructor(private readonly settle: () => void) {}

  /** What to multiply the width and height of the next picture by. */
  get scale(): number {
    return this.paused || 'lwStill' in document.documentElement.dataset ? 1 : SCALES[this.step];
  }

  press(down: boolean): void {
    this.pressed = down;
    if (down) return;
    this.stop();
    this.step = 0;
    this.wasSlow = false;
    this.settle();
  }

  /** Call it when a picture has been drawn. The GPU may lag behind, so its cost is the time until the next frame. */
  drawn(started: number): void {
    const { paused } = this;
    this.paused = false;
    if (!this.pressed || paused) return;
    this.stop();
    this.frame = requestAnimationFrame(() => {
      const excess = (performance.now() - started) / SLOW_MS;
      // Each step halves the pixels. It never steps back up within a drag, which would make the picture pump.
      if (excess > 1 && this.wasSlow) this.step = Math.min(this.step + Math.ceil(Math.log2(excess)), SCALES.length - 1);
      this.wasSlow = excess > 1;
    });
    if (!this.step) return;
    this.pause = setTimeout(() => {
      this.paused = true;
      this.settle();
    }, PAUSE_MS);
  }

  stop(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    clearTimeout(this.pause);
  }
}
