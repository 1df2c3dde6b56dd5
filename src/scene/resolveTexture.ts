import { isVolume, type Slot } from './textureOptions';
import type { Texture, TextureOptions } from './textureTypes';

/** A texture with its defaults filled in. */
export interface ResolvedTexture extends Required<TextureOptions> {
  repeat: readonly [number, number];
}

export function resolveTexture(texture: Texture, slot: Slot): ResolvedTexture {
  const { repeat = 1, ...given }: TextureOptions = typeof texture === 'string' ? { source: texture } : texture;
  const wrap = given.wrap ?? (slot === 'ramp' ? 'clamp' : isVolume(texture) ? 'mirror' : 'repeat');
  return {
    mode: 'modulate',
    wrap,
    wrapT: wrap,
    magFilter: slot === 'ramp' ? 'nearest' : 'linear',
    minFilter: 'linear-mipmap-linear',
    rotation: 0,
    offset: [0, 0],
    anisotropy: 1,
    strength: 1,
    greenDown: false,
    version: 0,
    ...given,
    repeat: typeof repeat === 'number' ? [repeat, repeat] : repeat,
  };
}
