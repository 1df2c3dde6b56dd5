import { checkScene } from '../scene/check';
import { checkSize, type RenderOptions } from '../scene/check/size';
import { MAX_PIXELS } from '../scene/limits';
import { count } from '../scene/messages';
import type { Scene } from '../scene/types';

/** RGBA bytes, top row first, like `ImageData`. Colours are not multiplied by alpha. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

/**
 * Draws a scene on the processor, with no browser and no GPU. Rejects a scene that needs one: global illumination, a
 * custom model, or an image by URL.
 */
export async function drawScene(scene: Scene, options: RenderOptions): Promise<Picture> {
  const size = checkSize(options);
  const { width, height } = size;
  if (width * height > MAX_PIXELS) {
    throw new Error(
      `options: ${width} × ${height} is over the limit of ${count(MAX_PIXELS)} pixels; ask for a smaller picture.`,
    );
  }
  const checked = checkScene(scene);
  const { drawChecked } = await import('./draw');
  return { width, height, data: await drawChecked(checked, size) };
}
