import { toError } from '../scene/messages';
import type { CompleteScene } from '../scene/types';
import { Lease } from '../stage/assets';
import { showPicture, takePicture, type LatePicture, type Picture } from './copy';
import { hasWebGl2, NoContextError } from './device';
import { DragQuality } from './dragQuality';
import { isNearViewport, pixelRatioOf, sizeOf, watchLayout, type Size } from './layout';
import { isHeavy, Painter, type Stroke } from './painter';
import { planOf, type Plan } from './plan';
import { schedule, unschedule, type Job } from './scheduler';
import { fitFrame } from './target';

/** What a figure should show. A different object means a different picture. */
export interface Request {
  scene: CompleteScene;
  antialias: boolean;
  pixelRatio?: number;
}

export interface Failure {
  state: 'error' | 'unsupported';
  error: Error;
}

export interface FigureListener {
  onSize(size: Size & { ratio: number }): void;
  /** From 0 to 1, after each draw. */
  onProgress(progress: number): void;
  /** The listener shows the failure and then calls `show` again, so that the state never precedes its message. */
  onFailure(failure: Failure | undefined): void;
}

const FIRST_RETRY_MS = 100;
const LAST_RETRY_MS = 5000;

/** Keeps a 2D canvas showing the picture of a scene, and its root's `data-state` true. */
export class Figure implements Job {
  private request?: Request | Error;
  private failure?: Failure;
  private readonly lease = new Lease();
  /** Undefined while something that the request needs is loading. */
  private plan?: Plan;
  private readonly painter = new Painter(takePicture);
  /** Of the picture of the current request and size: undefined before its first draw, and 1 when it is finished. */
  private progress?: number;
  private readonly quality = new DragQuality(() => this.rough && this.invalidate());
  /** The picture on show is current, but was drawn at a lower resolution. */
  private rough = false;
  /** A draw that is still under way. Its `progress` is undefined once the request or the size has changed. */
  private late?: { picture: LatePicture; progress?: number };
  private size: Size = { width: 0, height: 0 };
  private ratio = 0;
  /** Undefined until the first report from the observer, which comes a frame too late for the first picture. */
  private near?: boolean;
  private retry?: ReturnType<typeof setTimeout>;
  private retryDelay = FIRST_RETRY_MS;
  private readonly stopWatching: () => void;

  constructor(
    private readonly root: HTMLElement,
    private readonly canvas: HTMLCanvasElement,
    private readonly listener: FigureListener,
  ) {
    this.stopWatching = watchLayout(canvas, {
      resize: () => this.measure(),
      near: (isNear) => {
        this.near = isNear;
        this.update();
      },
      finish: ({ type }) => {
        this.measure();
        this.paint(type === 'beforeprint' ? 'print' : 'test');
      },
      press: (down) => this.quality.press(down),
      wiped: () => this.invalidate(),
    });
  }

  /** Shows a scene, or reports why there is none. The old picture stays up until there is a new one. */
  show(request: Request | Error): void {
    if (request !== this.request) {
      this.request = request;
      this.load();
    }
    this.update();
    if (this.failure) this.mark(this.failure.state, this.failure.error.message);
  }

  dispose(): void {
    this.stopWatching();
    this.quality.stop();
    clearTimeout(this.retry);
    unschedule(this);
    this.painter.release();
    this.lease.release();
    this.request = undefined;
  }

  measure(): void {
    const size = sizeOf(this.canvas);
    const ratio = pixelRatioOf(this.canvas);
    this.near ??= isNearViewport(this.canvas);
    // A hidden canvas keeps its picture, which is still right if it comes back at the same size.
    if (!size.width) return;
    if (size.width === this.size.width && size.height === this.size.height && ratio === this.ratio) return;
    this.size = size;
    this.ratio = ratio;
    this.listener.onSize({ ...size, ratio });
    this.invalidate();
  }

  draw(): void {
    if (this.near) this.paint('screen');
  }

  /** Loading starts at once, even off screen, since printing cannot wait for it. */
  private load(): void {
    const { request } = this;
    // Another scene brings no WebGL2, and trying again would make the fallback flicker.
    if (!request || (this.failure?.state === 'unsupported' && !(request instanceof Error))) return;
    this.outdate();
    if (request instanceof Error) return this.fail(request);
    if (!hasWebGl2()) return this.fail(new NoContextError(false));
    const outcome = this.lease.attempt((need) => planOf(request.scene, need));
    this.plan = 'value' in outcome ? outcome.value : undefined;
    this.fail('error' in outcome ? outcome.error : undefined);
    if ('pending' in outcome) void outcome.pending.then(() => request === this.request && this.load());
    this.update();
  }

  private outdate(): void {
    this.progress = undefined;
    this.rough = false;
    if (this.late) this.late.progress = undefined;
  }

  private invalidate(): void {
    this.outdate();
    this.update();
  }

  private update(): void {
    if (this.progress === 1 || this.failure || !this.request) return;
    const drawn = `${Math.floor(100 * (this.progress ?? 0))}% of it has been drawn`;
    const cause = this.plan ? drawn : 'an image, a model or some code has not arrived';
    this.mark('loading', this.size.width ? cause : 'it has no width or no height');
    if (this.near !== false && !this.rough) schedule(this);
  }

  private mark(state: string, cause?: string): void {
    const { dataset } = this.root;
    if (dataset.state !== state) dataset.state = state;
    if (cause) dataset.lwCause = cause;
    else delete dataset.lwCause;
  }

  private fail(error: Error | undefined): void {
    if (error === this.failure?.error) return;
    this.failure = error && { state: error instanceof NoContextError ? 'unsupported' : 'error', error };
    this.listener.onFailure(this.failure);
  }

  /** Takes the picture one step on, or to its end. Only a step for the screen may be drawn at a lower resolution. */
  private paint(purpose: 'screen' | 'test' | 'print'): void {
    const { request, plan } = this;
    unschedule(this);
    if (this.progress === 1 || this.failure || !plan || !this.size.width) return;
    try {
      // Fewer pixels do not help where triangles are the cost.
      const scale = purpose === 'screen' && !isHeavy(plan) ? this.quality.scale : 1;
      do {
        if (this.late) this.collect(this.late, purpose === 'print');
        else if (this.progress === undefined) this.start(plan, request as Request, scale);
        else this.take(this.painter.refine(purpose === 'print'));
      } while (purpose === 'print' && this.progress !== 1);
      this.retryDelay = FIRST_RETRY_MS;
    } catch (error) {
      this.late = undefined;
      if (error instanceof NoContextError && error.lost) this.retryLater(error);
      else this.fail(toError(error));
    }
  }

  private start(plan: Plan, request: Request, scale: number): void {
    const began = performance.now();
    const pixelRatio = scale * (request.pixelRatio ?? this.ratio);
    const { width, height } = this.size;
    const stroke = this.painter.start(plan, (device) => ({
      ...fitFrame(device, width * pixelRatio, height * pixelRatio),
      antialias: request.antialias,
      pixelRatio,
    }));
    this.rough = scale < 1;
    if (this.rough) showPicture(stroke.picture as Picture, this.canvas);
    else this.take(stroke);
    this.quality.drawn(began);
  }

  /** No new draw starts until the last has arrived, or a drag would queue them up without end. */
  private collect({ picture, progress }: NonNullable<Figure['late']>, wait: boolean): void {
    const pixels = picture(wait);
    if (!pixels) return this.update();
    this.late = undefined;
    if (progress !== undefined) return this.take({ progress, picture: pixels });
    showPicture(pixels, this.canvas);
    this.update();
  }

  private take({ progress, picture }: Stroke<Picture | LatePicture>): void {
    if (typeof picture === 'function') {
      this.late = { picture, progress };
      return this.update();
    }
    if (picture) showPicture(picture, this.canvas);
    this.progress = progress;
    this.listener.onProgress(progress);
    if (progress === 1) this.mark('ready');
    else this.update();
  }

  private retryLater(error: Error): void {
    this.mark('loading', error.message);
    clearTimeout(this.retry);
    this.retry = setTimeout(() => this.update(), this.retryDelay);
    this.retryDelay = Math.min(2 * this.retryDelay, LAST_RETRY_MS);
  }
}
