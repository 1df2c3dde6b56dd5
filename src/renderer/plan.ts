import { castsShadow } from '../scene/shadows';
import type { CompleteScene } from '../scene/types';
import { needCode, type Need } from '../stage/assets';
import { isTextured, stageOf, type Stage } from '../stage/stage';
import type { Device } from './device';
import type { Pass } from './pass';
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
export interface Plan {
  stage: Stage;
  texturing?: typeof import('./texturing');
  area?: string;
  shadows?: typeof import('./shadows');
  drawOverlays?(pass: Pass): void;
  drawTranslucent?(pass: Pass): void;
  /** For a picture that goes on from the rasterised one. */
  startTracing?(frame: Frame): Tracing;
}

/** The result is whole only once all that it needs has loaded. */
export function planOf(scene: CompleteScene, need: Need, occasion?: number): Plan {
  let isWhole = true;
  const noting: Need = (key, load) => {
    const asset = need(key, load);
    isWhole &&= asset !== undefined;
    return asset;
  };
  const plan: Plan = { stage: stageOf(scene, noting, occasion) };
  const { parts } = plan.stage;
  if (parts.some(({ object }) => object.overlays && Object.values(object.overlays).includes(true))) {
    plan.drawOverlays = needCode(need, 'overlays', () => import('./overlays'))?.drawOverlays;
  }
  if (parts.some(({ front, back }) => front.opacity < 1 || back.opacity < 1)) {
    plan.drawTranslucent = needCode(need, 'translucency', () => import('./translucency'))?.drawTranslucent;
  }
  const { lights, shading } = scene;
  if (shading.view !== 'lit' || parts.some(({ front, back }) => isTextured(front) || isTextured(back))) {
    plan.texturing = needCode(need, 'texturing', () => import('./texturing'));
  }
  if (shading.view !== 'lit' || !parts.length) return plan;
  if (lights.some(({ type }) => type === 'area'))
    plan.area = needCode(need, 'area light', () => import('./areaLight'))?.source;
  if (shading.illumination === 'global') {
    const tracer = needCode(need, 'tracer', () => import('./tracer'));
    // A hierarchy of the parts that have come so far would be thrown away.
    if (isWhole) plan.startTracing = tracer?.planTracing(plan.stage, need);
  } else if (shading.shadows && lights.some(castsShadow))
    plan.shadows = needCode(need, 'shadows', () => import('./shadows'));
  return plan;
}
