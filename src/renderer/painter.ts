import { release, withDevice, type Device } from './device';
import { drawPlan } from './drawPlan';
import type { Plan, Tracing } from './plan';
import type { Frame } from './target';

/** One step's result. With `device`, that device's own canvas holds a new picture, until its next draw. */
export interface Stroke {
  /** From 0 to 1, which means finished. */
  progress: number;
  device?: Device;
}

/** Takes one picture from start to finish: in one step, or under global illumination in many. */
export class Painter {
  /** Holds the tracer's GL objects apart from the rasteriser's, since the two take turns while a reader drags. */
  private readonly tracer = {};
  private tracing?: Tracing;

  /** Draws the rasterised picture, which under global illumination is a preview. */
  start(plan: Plan, frameFor: (device: Device) => Frame): Stroke {
    if (!plan.startTracing) release(this.tracer);
    return withDevice(this, (device) => {
      const frame = frameFor(device);
      drawPlan(device, plan, frame);
      this.tracing = plan.startTracing?.(frame);
      return { progress: this.tracing ? 0 : 1, device };
    });
  }

  /** Goes on with a picture that is not finished. */
  refine(toEnd = false): Stroke {
    return withDevice(this.tracer, (device) => {
      const { progress, drawn } = this.tracing!.advance(device, toEnd);
      return { progress, device: drawn ? device : undefined };
    });
  }

  release(): void {
    release(this.tracer);
    release(this);
  }
}
