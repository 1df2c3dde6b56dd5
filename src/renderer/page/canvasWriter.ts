import { takePicture, type LatePicture, type Picture } from '../gpu/copy';
import type { Device } from '../gpu/device';
import { DragQuality } from './dragQuality';
import { showPicture } from './element';
import type { Size } from './layout';
import { NoMemoryError } from '../gpu/memory';
import { hasManyTriangles, SceneRenderer } from '../picture/sceneRenderer';
import type { LoadedScene } from '../picture/loadScene';
import { reviewDraws } from '../gpu/resets';
import { NotYet } from '../gpu/resources';
import { fitFrame, type Frame } from '../gpu/target';
import type { Step } from '../tracer/tracing';

/** A picture's size on the page, and how finely to draw it. */
export type Format = Size & Pick<Frame, 'antialias' | 'pixelRatio'>;

/** Only a step for the screen may be drawn at a lower resolution, and a step for print goes to the end. */
export type Purpose = 'screen' | 'test' | 'print';

const frameOf =
  ({ width, height, antialias, pixelRatio }: Format) =>
  (device: Device): Frame => ({ ...fitFrame(device, width * pixelRatio, height * pixelRatio), antialias, pixelRatio });

/** Where memory is short, antialiasing goes first, and then the width and height are halved up to three times. */
const MOST_THRIFT = 4;

/** Gets one picture after another onto a 2D canvas, a step at a time. */
export class CanvasWriter {
  /** Of the current picture: undefined before its first draw, and 1 when it is finished. */
  progress?: number;
  /** The picture on show is current, but was drawn at a lower resolution. */
  rough = false;
  readonly quality: DragQuality;
  readonly renderer: SceneRenderer<Picture | LatePicture>;
  /** How many steps plainer than asked the pictures of this size have to be. */
  thrift = 0;
  /** A draw that is still under way. Its `progress` is undefined once it is out of date. */
  private late?: { picture: LatePicture; progress?: number };

  /** `redraw` is called when the picture on show should be drawn again: it is rough, or it may have been lost. */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    redraw: () => void,
  ) {
    this.quality = new DragQuality(() => this.rough && redraw());
    this.renderer = new SceneRenderer(takePicture, () => {
      this.late = undefined;
      redraw();
    });
  }

  warmUp(format: Format): void {
    this.renderer.warmUp(frameOf(format));
  }

  /** The next step starts a new picture. The old one stays up until then. */
  outdate(): void {
    this.progress = undefined;
    this.rough = false;
    if (this.late) this.late.progress = undefined;
  }

  step(loaded: LoadedScene, format: Format, purpose: Purpose): void {
    const toEnd = purpose === 'print';
    do {
      try {
        // No new draw starts until the last has arrived, or a drag would queue them up without end.
        if (this.late) this.collect(this.late, toEnd);
        else if (this.progress === undefined) this.start(loaded, format, purpose);
        else this.take(this.renderer.refine(toEnd));
      } catch (error) {
        if (error instanceof NotYet) return;
        if (!(error instanceof NoMemoryError)) throw error;
        this.outdate();
        this.thrift = (this.thrift + 1) % (MOST_THRIFT + 1);
        if (!this.thrift) throw error;
      }
      reviewDraws();
    } while (toEnd && this.progress !== 1);
  }

  release(): void {
    this.quality.stop();
    this.renderer.release();
  }

  private start(loaded: LoadedScene, format: Format, purpose: Purpose): void {
    const began = performance.now();
    // Fewer pixels do not help where triangles are the cost.
    const scale = purpose === 'screen' && !hasManyTriangles(loaded) ? this.quality.scale : 1;
    const pixelRatio = (scale * format.pixelRatio) / 2 ** Math.max(this.thrift - 1, 0);
    const frame = frameOf({ ...format, pixelRatio, antialias: format.antialias && !this.thrift });
    const { progress, picture } = this.renderer.start(loaded, frame, purpose === 'print');
    this.rough = scale < 1;
    this.take({ picture, progress: this.rough ? undefined : progress });
    this.quality.drawn(began);
  }

  private collect(late: NonNullable<CanvasWriter['late']>, wait: boolean): void {
    // Cleared first, so that a draw whose context was lost is not asked for again.
    this.late = undefined;
    const picture = late.picture(wait);
    this.take({ progress: late.progress, picture: picture ?? late.picture });
  }

  private take({ progress, picture }: Partial<Step<Picture | LatePicture>>): void {
    if (typeof picture === 'function') this.late = { picture, progress };
    else {
      if (picture) showPicture(picture, this.canvas);
      this.progress = progress;
    }
  }
}
