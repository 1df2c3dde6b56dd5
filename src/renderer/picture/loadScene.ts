import { castsShadow } from '../../scene/shadows';
import type { CompleteScene } from '../../scene/types';
import { needCode, type Need } from '../../stage/assets';
import { isTextured, seesThrough, stageOf, type Stage } from '../../stage/stage';
import type { Features } from '../raster/pass';
import type { Frame } from '../gpu/target';
import type { Tracing } from '../tracer/tracing';

/** A stage, and the code for whichever of its features stay out of the first download. */
export interface LoadedScene extends Features {
  stage: Stage;
  /** For a picture that goes on from the rasterised one. */
  startTracing?(frame: Frame): Tracing;
}

/** The result is whole only once all that it needs has loaded. */
export function loadScene(scene: CompleteScene, need: Need, occasion?: number): LoadedScene {
  const loaded: LoadedScene = { stage: stageOf(scene, need, occasion) };
  const { parts } = loaded.stage;
  if (parts.some(({ object }) => object.overlays && Object.values(object.overlays).includes(true))) {
    loaded.drawOverlays = needCode(need, 'overlays', () => import('../raster/overlays'))?.drawOverlays;
  }
  if (parts.some(({ front, back }) => seesThrough(front) || seesThrough(back))) {
    loaded.drawTranslucent = needCode(need, 'translucency', () => import('../raster/translucency'))?.drawTranslucent;
  }
  const { lights, shading } = scene;
  if (shading.view !== 'lit' || parts.some(({ front, back }) => isTextured(front) || isTextured(back))) {
    loaded.texturing = needCode(need, 'texturing', () => import('../raster/texturing'));
  }
  if (shading.view !== 'lit' || !parts.length) return loaded;
  const isGlobal = shading.illumination === 'global';
  const isShadowed = !isGlobal && shading.shadows && lights.some(castsShadow);
  if (isShadowed || lights.some(({ type }) => type === 'area'))
    loaded.area = needCode(need, 'area light', () => import('../shading/areaLight'))?.source;
  if (isGlobal) {
    const tracer = needCode(need, 'tracer', () => import('../tracer'));
    // A hierarchy of the parts that have come so far would be thrown away.
    if (loaded.stage.isWhole) loaded.startTracing = tracer?.prepareTracing(loaded.stage, need);
  } else if (isShadowed) loaded.shadows = needCode(need, 'shadows', () => import('../shadows'));
  return loaded;
}
