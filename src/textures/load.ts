import { runInSlices } from '../math/slices';
import type { Work } from '../math/work';
import { isRecord } from '../scene/share';
import { isPattern, type Slot } from '../scene/textureOptions';
import type { Pixels, TextureSource } from '../scene/textureTypes';
import { decodeImage } from './decode';
import { drawPattern } from './patterns';
import { buildPyramid, type Pyramid } from './pyramid';

/** How a texture's bytes are to be taken. */
export interface Reading {
  /** They hold sRGB values, to be decoded. */
  srgb: boolean;
  /** An image's fully clear pixels keep their colour. */
  stored: boolean;
}

/** Clear pixels tend to be stored black, which would blacken a modulated surface. White leaves it as it is. */
function* whitenClear(data: Uint8Array): Work<void> {
  for (let start = 0; start < data.length; start += 2 ** 20) {
    const strip = data.subarray(start, start + 2 ** 20);
    for (let i = 0; i < strip.length; i += 4) if (!strip[i + 3]) strip[i] = strip[i + 1] = strip[i + 2] = 255;
    yield;
  }
}

export async function loadPyramid(
  source: TextureSource,
  slot: Slot,
  { srgb, stored }: Reading,
  signal: AbortSignal,
): Promise<Pyramid> {
  if (isPattern(source) || isRecord(source)) {
    const { width, height, depth, data } = isPattern(source)
      ? drawPattern(source, slot)
      : (source as unknown as Pixels);
    const base = { width, height, depth: depth ?? 1, data: new Uint8Array(data) };
    return runInSlices(buildPyramid(base, depth !== undefined, srgb), signal);
  }
  const image = await decodeImage(source, signal);
  if (!stored) await runInSlices(whitenClear(image.data), signal);
  return runInSlices(buildPyramid({ ...image, depth: 1 }, false, srgb), signal);
}
