import { trianglesIn } from '../../stage/stage';
import { currentResources, getDevice, type Device } from '../gpu/device';
import { drawNothing, rasterize } from '../raster/rasterize';
import { NoMemoryError } from '../gpu/memory';
import type { LoadedScene } from './loadScene';
import { followDraw, forgetDraw, isDrawing, mustQueue, reviewDraws, type Drawer } from '../gpu/resets';
import { NotYet, type Owner } from '../gpu/resources';
import type { Frame } from '../gpu/target';
import type { Step, Tracing } from '../tracer/tracing';
import { bandsFor, workloadOf } from '../gpu/workload';

/** A tenth of a second in software WebGL. */
const HEAVY_TRIANGLES = 100_000;

/** A picture that waited this often has had much uploaded, which software WebGL works through at its first draw. */
const MANY_WAITS = 16;

/** How long a step that may wait spends on uploads. */
const STEP_MS = 15;

export const hasManyTriangles = ({ stage }: LoadedScene): boolean => trianglesIn(stage.parts) > HEAVY_TRIANGLES;

/** Takes one picture from start to finish: in one step, or under global illumination in many. */
export class SceneRenderer<T extends object> implements Drawer {
  resets = 0;
  /** Holds the tracer's GL objects apart from the rasteriser's, since the two take turns while a reader drags. */
  private readonly tracer = {};
  private loaded?: LoadedScene;
  private tracing?: Tracing;
  /** What the last step had to wait for. */
  private resume: NotYet['resume'];
  private device?: Device;
  private waits = 0;
  private isBanded = false;
  private isFinished = false;
  private isStopped = false;

  /**
   * `take` gets a picture out of the context. It runs within the draw, so a context lost meanwhile is noticed.
   * `onLost` is called if one is lost so soon afterwards that the picture may not have arrived.
   */
  constructor(
    private readonly take: (device: Device, frame: Frame, opaque: boolean, heavy: boolean) => T,
    private readonly onLost?: () => void,
  ) {}

  warmUp(frameFor: (device: Device) => Frame): void {
    const device = getDevice();
    device.resources.during(this, Infinity, () => drawNothing(device, frameFor(device)));
  }

  /** Draws the rasterised picture, which under global illumination is a preview. Unless `atOnce`, it may throw `NotYet`. */
  start(loaded: LoadedScene, frameFor: (device: Device) => Frame, atOnce = true): Step<T> {
    reviewDraws();
    // A drag would queue heavy draws up without end.
    if (!atOnce && this.isBanded && isDrawing(this)) throw new NotYet();
    if (loaded !== this.loaded && this.isFinished && !isDrawing(this)) this.resets = 0;
    if (loaded !== this.loaded) this.resume = undefined;
    this.loaded = loaded;
    if (!loaded.startTracing) currentResources()?.release(this.tracer);
    return this.run(this, atOnce, (device) => {
      const frame = frameFor(device);
      rasterize(device, loaded.stage, loaded, frame);
      this.tracing = loaded.startTracing?.(frame);
      this.isBanded = bandsFor(workloadOf(loaded.stage), frame) > 1;
      const isHeavy = this.isBanded || this.waits > MANY_WAITS || hasManyTriangles(loaded);
      this.waits = 0;
      return { progress: this.tracing ? 0 : 1, picture: this.take(device, frame, this.opaque, isHeavy) };
    });
  }

  /** Goes on with a picture that is not finished. Unless `toEnd`, it may throw `NotYet`. */
  refine(toEnd = false): Step<T> {
    const step = this.run(this.tracer, toEnd, (device) =>
      this.tracing!.advance(device, toEnd, (frame) => this.take(device, frame, this.opaque, false)),
    );
    if (step.progress === 1) currentResources()?.shed(this.tracer);
    return step;
  }

  /** Frees what only this picture uses, and costs most to hold. */
  shed(): void {
    currentResources()?.shed(this);
  }

  release(): void {
    forgetDraw(this);
    currentResources()?.release(this.tracer);
    currentResources()?.release(this);
    this.loaded = this.tracing = this.resume = undefined;
  }

  lost(isSuspect: boolean): void {
    this.isFinished = false;
    this.isStopped = isSuspect && ++this.resets >= 2;
    this.onLost?.();
  }

  private get opaque(): boolean {
    return this.loaded!.stage.scene.background !== 'transparent';
  }

  /** If the context is lost on the way, the draw starts again on a new one. */
  private run(owner: Owner, atOnce: boolean, draw: (device: Device) => Step<T>): Step<T> {
    const isBack = ({ progress, picture }: Step<T>): boolean => progress === 1 && 'data' in picture!;
    for (;;) {
      reviewDraws();
      if (this.isStopped) {
        this.isStopped = false;
        throw new Error(
          'Drawing this picture reset the GPU twice, so it was stopped; use fewer lights, triangles or pixels.',
        );
      }
      if (!atOnce && mustQueue(this)) throw new NotYet();
      const device = getDevice();
      if (device !== this.device) this.resume = undefined;
      this.device = device;
      const { gl, resources } = device;
      const deadline = atOnce ? Infinity : performance.now() + STEP_MS;
      try {
        if (this.resume?.(deadline) === false) throw Object.assign(new NotYet(), { resume: this.resume });
        this.resume = undefined;
        const step = followDraw(this, gl, () => resources.during(owner, deadline, () => draw(device)), isBack);
        this.isFinished = step.progress === 1;
        if (!gl.isContextLost()) return step;
      } catch (error) {
        this.resume = (error as NotYet).resume;
        if (this.resume) this.waits++;
        if (error instanceof NoMemoryError) resources.purge();
        if (!gl.isContextLost()) throw error;
      }
    }
  }
}
