import * as v from 'valibot';
import { checkScene } from '../scene/check';
import { boolean, check, fields, number } from '../scene/check/values';
import { count } from '../scene/messages';
import type { Scene } from '../scene/types';
import { createOneOffRunner } from '../stage/oneOff';
import { release, withDevice, type Device } from './device';
import { drawPlan } from './drawPlan';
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

/** Holds the GL objects of the last call. */
const owner = {};
const run = /* @__PURE__ */ createOneOffRunner(() => release(owner));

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

function draw(device: Device, plan: Plan, frame: Frame): ImageData {
  const { width, height } = frame;
  if (Math.max(width, height) > device.maxSize || width * height > MAX_PIXELS) {
    throw new Error(
      `options: ${width} × ${height} is over this device's limit of ${count(device.maxSize)} pixels a side ` +
        `and ${count(MAX_PIXELS)} in all; ask for a smaller picture.`,
    );
  }
  drawPlan(device, plan, frame);
  return readPicture(device, frame, plan.stage.scene.background !== 'transparent');
}

/** Draws a scene without a component, on the same context and with the same pixels as a `LightingCanvas`. */
export async function renderScene(scene: Scene, size: RenderOptions): Promise<ImageData> {
  const frame = { ...check(options, size, 'options'), pixelRatio: 1 };
  const checked = checkScene(scene);
  return run(
    (need, occasion) => planOf(checked, need, occasion),
    (plan) => withDevice(owner, (device) => draw(device, plan, frame)),
  );
}
