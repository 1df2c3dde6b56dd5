import { toError } from '../../scene/messages';
import type { CompleteScene } from '../../scene/types';
import { Lease } from '../../stage/assets';
import { hasWebGl2, NoContextError } from '../gpu/device';
import { CanvasWriter, type Format, type Purpose } from './canvasWriter';
import { isNearViewport, pixelRatioOf, sizeOf, watchLayout, type Size } from './layout';
import { loadScene, type LoadedScene } from '../picture/loadScene';
import { schedule, unschedule, type Job } from './scheduler';
import { markState } from './element';

/** What a canvas should show. A different object means a different picture. */
export interface Request {
  scene: CompleteScene;
  antialias: boolean;
  pixelRatio?: number;
}

export interface Failure {
  state: 'error' | 'unsupported';
  error: Error;
}

export interface CanvasListener {
  onSize(size: Size & { ratio: number }): void;
  /** From 0 to 1, after each draw. */
  onProgress(progress: number): void;
  /** The listener shows the failure and then calls `show` again, so that the state never precedes its message. */
  onFailure(failure: Failure | undefined): void;
}

/** A picture that is under way goes on this soon, however slowly the page's frames come. */
const NEXT_SLICE_MS = 4;

/** A scene that keeps changing and keeps resetting the GPU is tried again only once it has held still for this long. */
const STILL_MS = 1000;

const FIRST_RETRY_MS = 100;
const LAST_RETRY_MS = 5000;

let isWarm = false;

const formatOf = ({ antialias, pixelRatio }: Request, size: Size, screenRatio: number): Format => ({
  ...size,
  antialias,
  pixelRatio: pixelRatio ?? screenRatio,
});

/** Keeps a 2D canvas showing the picture of a scene, and its root's `data-state` true. */
export class LiveCanvas implements Job {
  private request?: Request | Error;
  private failure?: Failure;
  private readonly lease = new Lease();
  /** Undefined while something that the request needs is loading. */
  private loaded?: LoadedScene;
  private readonly writer: CanvasWriter;
  private size: Size = { width: 0, height: 0 };
  private ratio = 0;
  /** Undefined until the first report from the observer, which comes a frame too late for the first picture. */
  private near?: boolean;
  private timer?: ReturnType<typeof setTimeout>;
  private retryDelay = FIRST_RETRY_MS;
  private isObserved = false;
  private readonly stopWatching: () => void;

  constructor(
    private readonly root: HTMLElement,
    private readonly canvas: HTMLCanvasElement,
    private readonly listener: CanvasListener,
  ) {
    this.writer = new CanvasWriter(canvas, () => this.invalidate());
    this.stopWatching = watchLayout(canvas, {
      resize: (isObserved) => {
        this.isObserved ||= isObserved;
        this.measure();
      },
      near: (isNear) => {
        this.near = isNear;
        if (!isNear) this.writer.renderer.shed();
        this.update();
      },
      finish: ({ type }) => {
        this.measure();
        this.paint(type === 'beforeprint' ? 'print' : 'test');
      },
      press: (down) => this.writer.quality.press(down),
      wiped: () => this.invalidate(),
    });
  }

  /** Shows a scene, or reports why there is none. The old picture stays up until there is a new one. */
  show(request: Request | Error | undefined): void {
    if (request !== this.request) {
      this.request = request;
      if (this.failure && this.writer.renderer.resets > 2) this.after(STILL_MS, () => this.load());
      else this.load();
    }
    this.update();
    if (this.failure) markState(this.root, this.failure.state, this.failure.error.message);
  }

  dispose(): void {
    this.stopWatching();
    clearTimeout(this.timer);
    unschedule(this);
    this.writer.release();
    this.lease.release();
    this.request = undefined;
  }

  /** Once it has a size, the observer tells of a new one, and no frame need force a layout. */
  prepare(): void {
    if (!this.size.width || !this.isObserved) this.measure();
  }

  private measure(): void {
    const size = sizeOf(this.canvas);
    const ratio = pixelRatioOf(this.canvas);
    this.near ??= isNearViewport(this.canvas);
    // A hidden canvas keeps its picture, which is still right if it comes back at the same size.
    if (!size.width) return;
    if (size.width === this.size.width && size.height === this.size.height && ratio === this.ratio) return;
    this.size = size;
    this.ratio = ratio;
    this.writer.thrift = 0;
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
    this.writer.outdate();
    if (request instanceof Error) return this.fail(request);
    if (!hasWebGl2()) return this.fail(new NoContextError(false));
    if (!isWarm) this.warmUp(request);
    const outcome = this.lease.attempt((need) => loadScene(request.scene, need, undefined, this.loaded));
    this.loaded = 'value' in outcome ? outcome.value : undefined;
    this.fail('error' in outcome ? outcome.error : undefined);
    if ('pending' in outcome) void outcome.pending.then(() => request === this.request && this.load());
    this.update();
  }

  private invalidate(): void {
    this.writer.outdate();
    this.update();
  }

  private update(): void {
    if (this.writer.progress === 1 || this.failure || !this.request) return;
    const drawn = `${Math.floor(100 * (this.writer.progress ?? 0))}% of it has been drawn`;
    const cause = this.loaded ? drawn : 'an image, a model or some code has not arrived';
    markState(this.root, 'loading', this.size.width ? cause : 'it has no width or no height');
    if (this.near !== false && !this.writer.rough) schedule(this);
  }

  private fail(error: Error | undefined): void {
    if (error === this.failure?.error) return;
    this.failure = error && { state: error instanceof NoContextError ? 'unsupported' : 'error', error };
    this.listener.onFailure(this.failure);
  }

  private paint(purpose: Purpose): void {
    const { request, loaded, writer } = this;
    unschedule(this);
    if (writer.progress === 1 || this.failure || !request || !loaded || !this.size.width) return;
    try {
      writer.step(loaded, formatOf(request as Request, this.size, this.ratio), purpose);
      this.retryDelay = FIRST_RETRY_MS;
    } catch (error) {
      return error instanceof NoContextError && error.lost ? this.retryLater(error) : this.fail(toError(error));
    }
    if (writer.progress !== undefined) this.listener.onProgress(writer.progress);
    if (writer.progress === 1) {
      if (!this.near) writer.renderer.shed();
      return markState(this.root, 'ready');
    }
    this.update();
    if (!writer.rough && !document.hidden) this.after(NEXT_SLICE_MS, () => this.draw());
  }

  /** The GPU can get ready for a page's first picture while its meshes are built and its images load. */
  private warmUp(request: Request): void {
    isWarm = true;
    const size = sizeOf(this.canvas);
    try {
      if (size.width && isNearViewport(this.canvas))
        this.writer.warmUp(formatOf(request, size, pixelRatioOf(this.canvas)));
    } catch {
      // The first draw meets the same fault, and reports it.
    }
  }

  private retryLater(error: Error): void {
    markState(this.root, 'loading', error.message);
    this.after(this.retryDelay, () => this.update());
    this.retryDelay = Math.min(2 * this.retryDelay, LAST_RETRY_MS);
  }

  private after(delay: number, action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, delay);
  }
}
