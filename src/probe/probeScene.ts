import { checkScene } from '../scene/check';
import { check, fields, number } from '../scene/check/values';
import type { Scene } from '../scene/types';
import { createOneOffRunner } from '../stage/oneOff';
import { viewOf } from '../stage/view';
import { seenBy } from './holes';
import { explainPixel } from './pixel';
import { firstHit, probeStageOf, rayThrough } from './rays';
import type { Probe } from './types';

/** A pixel, counted from the top left of a picture of this size. */
export interface ProbeOptions {
  x: number;
  y: number;
  width: number;
  height: number;
}

const side = number(1, undefined, true);
const options = fields({ x: number(), y: number(), width: side, height: side });
const run = /* @__PURE__ */ createOneOffRunner();

/**
 * Explains one pixel of a scene's picture, with no GPU. Resolves to null where the pixel shows the background, and
 * rejects where it shows a custom model, which needs one.
 */
export async function probeScene(scene: Scene, pixel: ProbeOptions): Promise<Probe | null> {
  const { x, y, width, height } = check(options, pixel, 'options');
  if (x < 0 || y < 0 || x >= width || y >= height) {
    throw new Error(
      `options: pixel (${x}, ${y}) is outside the picture; use 0 to ${width - 1} and 0 to ${height - 1}.`,
    );
  }
  const checked = checkScene(scene);
  const view = viewOf(checked.camera, width / height);
  const ray = rayThrough(view, { x: (Math.floor(x) + 0.5) / width, y: (Math.floor(y) + 0.5) / height });
  return run(
    (need, occasion) => probeStageOf(checked, need, occasion),
    (stage) => {
      const hit = firstHit(stage, stage.parts, ray, seenBy({ view, height }));
      return hit ? explainPixel(stage, view, height, hit) : null;
    },
  );
}
