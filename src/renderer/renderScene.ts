import * as v from 'valibot';
import { checkScene } from '../scene/check';
import { boolean, check, fields, number } from '../scene/check/values';
import { count } from '../scene/messages';
import type { Scene } from '../scene/types';
import { stageOf } from '../stage/stage';
import { release, withDevice, type Device } from './device';
import { drawStage } from './drawStage';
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

/** Holds the last call's shaders and meshes for a moment, since calls tend to come in runs. */
const lastCall: { timer?: ReturnType<typeof setTimeout>; stage?: unknown } = {};
const HOLD_MS = 1000;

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

/** Draws a scene without a component, on the same context and with the same pixels as a `LightingCanvas`. */
export async function renderScene(scene: Scene, size: RenderOptions): Promise<ImageData> {
  const frame = check(options, size, 'options');
  const stage = stageOf(checkScene(scene));
  clearTimeout(lastCall.timer);
  lastCall.stage = stage;
  try {
    return withDevice(lastCall, (device) => {
      const { width, height } = frame;
      if (Math.max(width, height) > device.maxSize || width * height > MAX_PIXELS) {
        throw new Error(
          `options: ${width} × ${height} is over this device's limit of ${count(device.maxSize)} pixels a side ` +
            `and ${count(MAX_PIXELS)} in all; ask for a smaller picture.`,
        );
      }
      drawStage(device, stage, frame);
      return readPicture(device, frame, stage.scene.background !== 'transparent');
    });
  } finally {
    lastCall.timer = setTimeout(() => {
      lastCall.stage = undefined;
      release(lastCall);
    }, HOLD_MS);
  }
}
