import { castsShadow } from '../scene/shadows';
import type { CompleteScene } from '../scene/types';
import { needCode, type Need } from '../stage/assets';
import { isTextured, seesThrough, stageOf, type Stage } from '../stage/stage';
import type { Device } from './device';
import type { Features } from './pass';
import type { Frame } from './target';

/** One step's result. */
export interface Step<T> {
  /** From 0 to 1, which means finished. */
  progress: number;
  /** There if the step drew a new picture. */
  picture?: T;
}

/** A picture that is refined over many calls. */
export interface Tracing {
  /** Does a short slice of work, or with `toEnd` all of it. `take` gets a picture out of the context's own canvas. */
  advance<T>(device: Device, toEnd: boolean, take: () => T): Step<T>;
}

/** A stage, and the code for whichever of its features stay out of the first download. */
export interface Plan extends Features {
  stage: Stage;
  /** For a picture that goes on from the rasterised one. */
  startTracing?(frame: Frame): Tracing;
}

/** The result is whole only once all that it needs has loaded. */
export function planOf(scene: CompleteScene, need: Need, occasion?: number): Plan {
  const plan: Plan = { stage: stageOf(scene, need, occasion) };
  const { parts } = plan.stage;
  if (parts.some(({ object }) => object.overlays && Object.values(object.overlays).includes(true))) {
    plan.drawOverlays = needCode(need, 'overlays', () => import('./overlays'))?.drawOverlays;
  }
  if (parts.some(({ front, back }) => seesThrough(front) || seesThrough(back))) {
    plan.drawTranslucent = needCode(need, 'translucency', () => import('./translucency'))?.drawTranslucent;
  }
  const { lights, shading } = scene;
  if (shading.view !== 'lit' || parts.some(({ front, back }) => isTextured(front) || isTextured(back))) {
    plan.texturing = needCode(need, 'texturing', () => import('./texturing'));
  }
  if (shading.view !== 'lit' || !parts.length) return plan;
  const isGlobal = shading.illumination === 'global';
  const isShadowed = !isGlobal && shading.shadows && lights.some(castsShadow);
  if (isShadowed || lights.some(({ type }) => type === 'area'))
    plan.area = needCode(need, 'area light', () => import('./areaLight'))?.source;
  if (isGlobal) {
    const tracer = needCode(need, 'tracer', () => import('./tracer'));
    // A hierarchy of the parts that have come so far would be thrown away.
    if (plan.stage.isWhole) plan.startTracing = tracer?.planTracing(plan.stage, need);
  } else if (isShadowed) plan.shadows = needCode(need, 'shadows', () => import('./shadows'));
  return plan;
}
