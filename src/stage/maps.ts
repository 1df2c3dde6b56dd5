import { fingerprint } from '../math/hash';
import { isRecord, kindOf } from '../scene/share';
import { resolveTexture, type ResolvedTexture } from '../scene/resolveTexture';
import { isPattern, type Slot } from '../scene/textureOptions';
import type { Pixels, Texture } from '../scene/textureTypes';
import type { Pyramid } from '../textures/pyramid';
import type { Need } from './assets';

/** A texture with its pixels. */
export interface LoadedMap extends ResolvedTexture {
  pyramid: Pyramid;
}

const names = new WeakMap<object, { version: number; name: string }>();
let lastName = 0;

/** A name for a file, an image or raw pixels. Equal pixels get one name; other sources go by their identity. */
export function nameOf(source: object, version = 0): string {
  let known = names.get(source);
  if (!isRecord(source)) known ??= { version, name: `#${++lastName}` };
  else if (known?.version !== version) {
    const { width, height, depth = 0, data } = source as unknown as Pixels;
    known = { version, name: fingerprint([width, height, depth], data) };
  }
  names.set(source, known);
  return `${known.name} ${version}`;
}

export interface MapOptions {
  /** Colour maps hold sRGB values, to be decoded. */
  srgb: boolean;
  /** The material says what alpha does, so the clear pixels of its images keep their colour. */
  stored?: boolean;
  /** Part of a canvas's key. A one-off call gives a new one, and so sees the canvas as it is now. */
  occasion?: number;
}

/** The texture in a material's slot, or undefined while it loads. The code that reads images loads with the first one. */
export function needMap(need: Need, texture: Texture, slot: Slot, options: MapOptions): LoadedMap | undefined {
  const resolved = resolveTexture(texture, slot);
  const { source, version } = resolved;
  const srgb = options.srgb && (slot === 'map' || slot === 'emissionMap');
  const stored = Boolean(options.stored);
  const name = typeof source === 'string' ? `"${source}" ${version}` : nameOf(source, version);
  const detail = isPattern(source)
    ? slot
    : /Canvas/.test(kindOf(source))
      ? options.occasion
      : (source as HTMLImageElement).src;
  const pyramid = need(`texture ${srgb} ${stored} ${name} ${detail}`, async (signal) =>
    (await import('../textures/load')).loadPyramid(source, slot, { srgb, stored }, signal),
  );
  return pyramid && { ...resolved, pyramid };
}
