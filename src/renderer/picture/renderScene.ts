import { checkScene } from '../../scene/check';
import { checkSize, type RenderOptions } from '../../scene/check/size';
import { MAX_PIXELS } from '../../scene/limits';
import { count } from '../../scene/messages';
import type { Scene } from '../../scene/types';
import { createOneOffRunner } from '../../stage/oneOff';
import { canReadWebGl, SCRAMBLED } from '../../textures/scrambling';
import { readPicture } from '../gpu/copy';
import type { Device } from '../gpu/device';
import { SceneRenderer } from './sceneRenderer';
import { loadScene, type LoadedScene } from './loadScene';
import { patiently, pause } from '../gpu/patience';
import type { Frame } from '../gpu/target';

// These hold the GL objects of the last call, in case the next one needs them too.
const sharedRenderer = /* @__PURE__ */ new SceneRenderer(readPicture);
let lastTracer: SceneRenderer<ImageData> | undefined;

const run = /* @__PURE__ */ createOneOffRunner(() => {
  sharedRenderer.release();
  lastTracer?.release();
  lastTracer = undefined;
});

function checkDevice(device: Device, frame: Frame): Frame {
  if (!canReadWebGl(device.gl)) throw new Error(`Could not read the picture: ${SCRAMBLED}.`);
  const { maxSize } = device;
  const { width, height } = frame;
  if (Math.max(width, height) <= maxSize && width * height <= MAX_PIXELS) return frame;
  throw new Error(
    `options: ${width} × ${height} is over this device's limit of ${count(maxSize)} pixels a side ` +
      `and ${count(MAX_PIXELS)} in all; ask for a smaller picture.`,
  );
}

async function draw(loaded: LoadedScene, frame: Frame): Promise<ImageData> {
  // A picture of many steps can overlap with other calls, so it needs a renderer of its own.
  const renderer = loaded.startTracing ? new SceneRenderer(readPicture) : sharedRenderer;
  try {
    let step = await patiently(() => renderer.start(loaded, (device) => checkDevice(device, frame), false));
    while (step.progress < 1) {
      await pause();
      step = await patiently(() => renderer.refine());
    }
    return step.picture!;
  } finally {
    if (renderer !== sharedRenderer) {
      lastTracer?.release();
      lastTracer = renderer;
    }
  }
}

/** Draws a scene without a component, on the same context and with the same pixels as a `LightingCanvas`. */
export async function renderScene(scene: Scene, size: RenderOptions): Promise<ImageData> {
  const frame = { ...checkSize(size), pixelRatio: 1 };
  const checked = checkScene(scene);
  return run(
    (need, occasion) => loadScene(checked, need, occasion),
    (loaded) => draw(loaded, frame),
  );
}
