import type { MinFilter, PatternName, Pixels, Texture } from './textureTypes';

export const PATTERNS: readonly PatternName[] = ['checker', 'uv-grid', 'bricks', 'tiles', 'marble', 'wood'];
const VOLUME_PATTERNS: readonly PatternName[] = ['marble', 'wood'];
export const TEXTURE_MODES = ['modulate', 'decal'] as const;
export const WRAPS = ['repeat', 'clamp', 'mirror'] as const;
export const MAG_FILTERS = ['nearest', 'linear'] as const;

export const MIN_FILTERS: readonly MinFilter[] = [
  'nearest',
  'linear',
  'nearest-mipmap-nearest',
  'linear-mipmap-nearest',
  'nearest-mipmap-linear',
  'linear-mipmap-linear',
];

/** The keys of a material that hold a texture. */
export const SLOTS = ['map', 'normalMap', 'specularMap', 'emissionMap', 'ramp'] as const;

export type Slot = (typeof SLOTS)[number];

export const isPattern = (source: unknown): source is PatternName => PATTERNS.includes(source as PatternName);

export function isVolume(texture: Texture): boolean {
  const source = typeof texture === 'string' ? texture : texture.source;
  return VOLUME_PATTERNS.includes(source as PatternName) || (source as Pixels).depth !== undefined;
}
