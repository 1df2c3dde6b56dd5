import * as v from 'valibot';
import { checkScene } from '../scene/check';
import { boolean, check, fields, number } from '../scene/check/values';
import { count } from '../scene/messages';
import type { Scene } from '../scene/types';
import { createOneOffRunner } from '../stage/oneOff';
import type { Device } from './device';
import { Painter } from './painter';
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
const sharedPainter = /* @__PURE__ */ new Painter();
let lastTracer: Painter | undefined;

const run = /* @__PURE__ */ createOneOffRunner(() => {
  sharedPainter.release();
  lastTracer?.release();
  lastTracer = undefined;
});

function readPicture({ gl }: Device, { width, height }: Frame, opaque: boolean): ImageData {
  const row = 4 * width;
  const read = new Uint8Array(row * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, read);
  // GL stores the bottom row first and multiplies colour by alpha. ImageData does neither.
  const image = new ImageData(width, height);
  const { data } = image;
  for (let y = 0; y < height; y++) data.set(read.subarray(y * row, (y + 1) * row), (height - 1 - y) * row);
  for (let i = 0; !opaque && i < data.length; i += 4) {
    for (let k = 0; k < 3 && data[i + 3]; k++) data[i + k] = (255 * data[i + k]) / data[i + 3];
  }
  return image;
}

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
  const painter = plan.startTracing ? new Painter() : sharedPainter;
  try {
    let stroke = painter.start(plan, (device) => checkSize(device, frame));
    while (stroke.progress < 1) {
      await new Promise((resolve) => setTimeout(resolve, 1));
      stroke = painter.refine();
    }
    return readPicture(stroke.device!, frame, plan.stage.scene.background !== 'transparent');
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
