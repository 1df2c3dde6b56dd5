import * as v from 'valibot';
import { checkScene } from '../scene/check';
import { boolean, check, fields, number } from '../scene/check/values';
import { count } from '../scene/messages';
import type { Scene } from '../scene/types';
import { createOneOffRunner } from '../stage/oneOff';
import { readPicture } from './copy';
import type { Device } from './device';
import { Painter, type Stroke } from './painter';
import { planOf, type Plan } from './plan';
import { MAX_PIXELS, type Frame } from './target';

/** The size of a picture, in pixels. */
export interface RenderOptions {
  width: number;
  height: number;
  /** Smooths edges. Defaults to true. */
  antialias?: boolean;
}

const side = number(1, undefined, true);
const options = fields({ width: side, height: side, antialias: v.optional(boolean, true) });

// These hold the GL objects of the last call, in case the next one needs them too.
const sharedPainter = /* @__PURE__ */ new Painter(readPicture);
let lastTracer: Painter<ImageData> | undefined;

const run = /* @__PURE__ */ createOneOffRunner(() => {
  sharedPainter.release();
  lastTracer?.release();
  lastTracer = undefined;
});

function checkSize({ maxSize }: Device, frame: Frame): Frame {
  const { width, height } = frame;
  if (Math.max(width, height) <= maxSize && width * height <= MAX_PIXELS) return frame;
  throw new Error(
    `options: ${width} × ${height} is over this device's limit of ${count(maxSize)} pixels a side ` +
      `and ${count(MAX_PIXELS)} in all; ask for a smaller picture.`,
  );
}

async function draw(plan: Plan, frame: Frame): Promise<ImageData> {
  // A picture of many steps can overlap with other calls, so it needs a painter of its own.
  const painter = plan.startTracing ? new Painter(readPicture) : sharedPainter;
  try {
    let stroke: Stroke<ImageData> = painter.start(plan, (device) => checkSize(device, frame));
    while (stroke.progress < 1) {
      await new Promise((resolve) => setTimeout(resolve, 1));
      stroke = painter.refine();
    }
    return stroke.picture!;
  } finally {
    if (painter !== sharedPainter) {
      lastTracer?.release();
      lastTracer = painter;
    }
  }
}

/** Draws a scene without a component, on the same context and with the same pixels as a `LightingCanvas`. */
export async function renderScene(scene: Scene, size: RenderOptions): Promise<ImageData> {
  const frame = { ...check(options, size, 'options'), pixelRatio: 1 };
  const checked = checkScene(scene);
  return run(
    (need, occasion) => planOf(checked, need, occasion),
    (plan) => draw(plan, frame),
  );
}
