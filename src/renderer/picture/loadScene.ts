import { memo } from '../../math/memo';
import { hasLateModel } from '../../scene/resolve';
import { castsShadow } from '../../scene/shadows';
import type { CompleteScene } from '../../scene/types';
import { needCode, type Need } from '../../stage/assets';
import { isTextured, seesThrough, stageOf, type Part, type Stage } from '../../stage/stage';
import type { Features } from '../raster/pass';
import type { Frame } from '../gpu/target';
import type { Tracing } from '../tracer/tracing';

/** A stage, and the code for whichever of its features stay out of the first download. */
export interface LoadedScene extends Features {
  stage: Stage;
  /** For a picture that goes on from the rasterised one. */
  startTracing?(frame: Frame): Tracing;
}

/** Up to so many parts, a draw for each costs less than fetching the code that joins them. */
const FEW = 8;

const usesOf = /* @__PURE__ */ memo((parts: Part[]) => ({
  overlays: parts.some(({ object }) => object.overlays && Object.values(object.overlays).includes(true)),
  translucency: parts.some(({ front, back }) => seesThrough(front) || seesThrough(back)),
  textures: parts.some(({ front, back }) => isTextured(front) || isTextured(back)),
  models: parts.some(({ front, back }) => hasLateModel(front) || hasLateModel(back)),
}));

/** The result is whole only once all that it needs has loaded. It shares what it can with the whole one `last`. */
export function loadScene(scene: CompleteScene, need: Need, occasion?: number, last?: LoadedScene): LoadedScene {
  const loaded: LoadedScene = { stage: stageOf(scene, need, occasion, last?.stage) };
  const { parts } = loaded.stage;
  const { lights, shading } = scene;
  const uses = usesOf(parts);
  if (shading.interpolation === 'flat') loaded.flat = needCode(need, 'flat', () => import('../raster/flat'));
  if (parts.length > FEW) loaded.instancing = needCode(need, 'instancing', () => import('../raster/instances'));
  if (uses.overlays) loaded.drawOverlays = needCode(need, 'overlays', () => import('../raster/overlays'))?.drawOverlays;
  if (uses.translucency) {
    loaded.drawTranslucent = needCode(need, 'translucency', () => import('../raster/translucency'))?.drawTranslucent;
  }
  if (shading.view !== 'lit' || uses.textures) {
    loaded.texturing = needCode(need, 'texturing', () => import('../raster/texturing'));
  }
  if (shading.view !== 'lit' || !parts.length) return loaded;
  if (uses.models) {
    loaded.stage =
      needCode(need, 'own models', () => import('./ownModels'))?.prepareModels(loaded.stage, need) ?? loaded.stage;
  }
  if (lights.some(({ type }) => type === 'area'))
    loaded.area = needCode(need, 'area light', () => import('../shading/areaLight'));
  if (shading.illumination === 'global') {
    const tracer = needCode(need, 'tracer', () => import('../tracer'));
    // A hierarchy of the parts that have come so far would be thrown away.
    if (loaded.stage.isWhole) loaded.startTracing = tracer?.prepareTracing(loaded.stage, need);
  } else if (shading.shadows && lights.some(castsShadow))
    loaded.shadows = needCode(need, 'shadows', () => import('../shadows'));
  return loaded;
}
