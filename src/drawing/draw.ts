import { runInSlices } from '../math/slices';
import type { RenderOptions } from '../scene/check/size';
import { toRgb } from '../scene/color';
import type { CompleteScene } from '../scene/types';
import { probeStageOf } from '../probe/rays';
import { createOneOffRunner } from '../stage/oneOff';
import { stageOf } from '../stage/stage';
import { paint } from './paint';
import { checkDrawable } from './refusals';

const run = /* @__PURE__ */ createOneOffRunner();

/** The same picture for less work at each pixel: CSS colours are read once, and only the lit view has lights. */
function simplified(scene: CompleteScene): CompleteScene {
  const lights = (scene.shading.view === 'lit' ? scene.lights : []).map((light) => ({
    ...light,
    ambient: toRgb(light.ambient),
    diffuse: toRgb(light.diffuse ?? light.color),
    specular: toRgb(light.specular ?? light.color),
  }));
  return { ...scene, lights, ambient: toRgb(scene.ambient) };
}

export function drawChecked(checked: CompleteScene, size: Required<RenderOptions>): Promise<Uint8ClampedArray> {
  checkDrawable(checked);
  const scene = simplified(checked);
  return run(
    // Only shadows cast rays, and so need hierarchies.
    (need, occasion) =>
      scene.shading.shadows
        ? probeStageOf(scene, need, occasion)
        : { ...stageOf(scene, need, occasion), hierarchies: new Map() },
    (stage) => runInSlices(paint(stage, size)),
  );
}
