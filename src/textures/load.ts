import { isRecord } from '../scene/share';
import { isPattern, type Slot } from '../scene/textureOptions';
import type { Pixels, TextureSource } from '../scene/textureTypes';
import { decodeImage } from './decode';
import { drawPattern } from './patterns';
import { buildPyramid, type Pyramid } from './pyramid';

export async function loadPyramid(
  source: TextureSource,
  slot: Slot,
  srgb: boolean,
  signal: AbortSignal,
): Promise<Pyramid> {
  const { width, height, depth, data } = isPattern(source)
    ? drawPattern(source, slot)
    : isRecord(source)
      ? (source as unknown as Pixels)
      : await decodeImage(source, signal);
  signal.throwIfAborted();
  return buildPyramid({ width, height, depth: depth ?? 1, data: new Uint8Array(data) }, depth !== undefined, srgb);
}
