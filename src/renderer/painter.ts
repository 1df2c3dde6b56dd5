import { trianglesIn } from '../stage/stage';
import { release, withDevice, type Device } from './device';
import { drawNothing, drawPlan } from './drawPlan';
import type { Plan, Tracing } from './plan';
import type { Frame } from './target';

/** One step's result. */
export interface Stroke<T> {
  /** From 0 to 1, which means finished. */
  progress: number;
  /** There if the step drew a new picture. */
  picture?: T;
}

/** A tenth of a second in software WebGL. */
const HEAVY_TRIANGLES = 100_000;

export const isHeavy = ({ stage }: Plan): boolean => trianglesIn(stage.parts) > HEAVY_TRIANGLES;

/** Takes one picture from start to finish: in one step, or under global illumination in many. */
export class Painter<T> {
  /** Holds the tracer's GL objects apart from the rasteriser's, since the two take turns while a reader drags. */
  private readonly tracer = {};
  private tracing?: Tracing;
  private opaque = true;

  /** `take` gets a picture out of the context. It runs within the draw, so a context lost meanwhile is noticed. */
  constructor(private readonly take: (device: Device, opaque: boolean, heavy: boolean) => T) {}

  warmUp(frameFor: (device: Device) => Frame): void {
    withDevice(this, (device) => drawNothing(device, frameFor(device)));
  }

  /** Draws the rasterised picture, which under global illumination is a preview. */
  start(plan: Plan, frameFor: (device: Device) => Frame): Required<Stroke<T>> {
    if (!plan.startTracing) release(this.tracer);
    this.opaque = plan.stage.scene.background !== 'transparent';
    return withDevice(this, (device) => {
      const frame = frameFor(device);
      drawPlan(device, plan, frame);
      this.tracing = plan.startTracing?.(frame);
      return { progress: this.tracing ? 0 : 1, picture: this.take(device, this.opaque, isHeavy(plan)) };
    });
  }

  /** Goes on with a picture that is not finished. */
  refine(toEnd = false): Stroke<T> {
    return withDevice(this.tracer, (device) => {
      const { progress, drawn } = this.tracing!.advance(device, toEnd);
      return { progress, picture: drawn ? this.take(device, this.opaque, false) : undefined };
    });
  }

  release(): void {
    release(this.tracer);
    release(this);
  }
}
