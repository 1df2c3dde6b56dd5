import { showPicture, takePicture, type LatePicture, type Picture } from './copy';
import type { Device } from './device';
import { DragQuality } from './dragQuality';
import type { Size } from './layout';
import { isHeavy, Painter, type Stroke } from './painter';
import type { Plan } from './plan';
import { fitFrame, type Frame } from './target';

/** A picture's size on the page, and how finely to draw it. */
export type Format = Size & Pick<Frame, 'antialias' | 'pixelRatio'>;

/** Only a step for the screen may be drawn at a lower resolution, and a step for print goes to the end. */
export type Purpose = 'screen' | 'test' | 'print';

const frameOf =
  ({ width, height, antialias, pixelRatio }: Format) =>
  (device: Device): Frame => ({ ...fitFrame(device, width * pixelRatio, height * pixelRatio), antialias, pixelRatio });

/** Gets one picture after another onto a 2D canvas, a step at a time. */
export class Easel {
  /** Of the current picture: undefined before its first draw, and 1 when it is finished. */
  progress?: number;
  /** The picture on show is current, but was drawn at a lower resolution. */
  rough = false;
  readonly quality: DragQuality;
  private readonly painter = new Painter(takePicture);
  /** A draw that is still under way. Its `progress` is undefined once it is out of date. */
  private late?: { picture: LatePicture; progress?: number };

  /** `redraw` is called when a rough picture should make way for the full one. */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    redraw: () => void,
  ) {
    this.quality = new DragQuality(() => this.rough && redraw());
  }

  warmUp(format: Format): void {
    this.painter.warmUp(frameOf(format));
  }

  /** The next step starts a new picture. The old one stays up until then. */
  outdate(): void {
    this.progress = undefined;
    this.rough = false;
    if (this.late) this.late.progress = undefined;
  }

  step(plan: Plan, format: Format, purpose: Purpose): void {
    const toEnd = purpose === 'print';
    do {
      // No new draw starts until the last has arrived, or a drag would queue them up without end.
      if (this.late) this.collect(this.late, toEnd);
      else if (this.progress === undefined) this.start(plan, format, purpose);
      else this.take(this.painter.refine(toEnd));
    } while (toEnd && this.progress !== 1);
  }

  release(): void {
    this.quality.stop();
    this.painter.release();
  }

  private start(plan: Plan, format: Format, purpose: Purpose): void {
    const began = performance.now();
    // Fewer pixels do not help where triangles are the cost.
    const scale = purpose === 'screen' && !isHeavy(plan) ? this.quality.scale : 1;
    const { progress, picture } = this.painter.start(
      plan,
      frameOf({ ...format, pixelRatio: scale * format.pixelRatio }),
    );
    this.rough = scale < 1;
    this.take({ picture, progress: this.rough ? undefined : progress });
    this.quality.drawn(began);
  }

  private collect(late: NonNullable<Easel['late']>, wait: boolean): void {
    // Cleared first, so that a draw whose context was lost is not asked for again.
    this.late = undefined;
    const picture = late.picture(wait);
    this.take({ progress: late.progress, picture: picture ?? late.picture });
  }

  private take({ progress, picture }: Partial<Stroke<Picture | LatePicture>>): void {
    if (typeof picture === 'function') this.late = { picture, progress };
    else {
      if (picture) showPicture(picture, this.canvas);
      this.progress = progress;
    }
  }
}
