import { isPattern, type Slot } from '../../scene/textureOptions';
import type { PatternName, Texture, TextureOptions, TextureSource } from '../../scene/textureTypes';
import type { Material } from '../../scene/types';

/** The maps that lie on the surface together. A ramp does not. */
export const SURFACE_SLOTS = ['map', 'normalMap', 'specularMap', 'emissionMap'] as const;

/** Those of them that have fields of their own. */
export type SurfaceSlot = Exclude<(typeof SURFACE_SLOTS)[number], 'emissionMap'>;

/** The patterns that have normal and specular maps worth showing. */
export const RELIEF_PATTERNS: readonly PatternName[] = ['bricks', 'tiles'];

const PLACEMENT = ['wrap', 'wrapT', 'magFilter', 'minFilter', 'repeat', 'rotation', 'offset', 'anisotropy'];

export type Settings = Omit<TextureOptions, 'source'>;

const optionsOf = (texture: Texture): TextureOptions => (typeof texture === 'string' ? { source: texture } : texture);

export const sourceOf = (texture: Texture | undefined): TextureSource | undefined =>
  texture && optionsOf(texture).source;

/** The texture whose placement is shown, and which a new map is lined up with. */
export const leadOf = ({ map, normalMap, specularMap }: Material): Texture | undefined =>
  map ?? normalMap ?? specularMap;

function pick(texture: Texture | undefined, keep: (key: string) => boolean): Settings {
  return Object.fromEntries(Object.entries(texture ? optionsOf(texture) : {}).filter(([key]) => keep(key)));
}

function withSource(material: Material, slot: SurfaceSlot, source: TextureSource | undefined): Material {
  const next = { ...material };
  if (source === undefined) {
    delete next[slot];
    return next;
  }
  const settings = {
    // `version` and `greenDown` describe the old image.
    ...pick(material[slot], (key) => key === 'mode' || key === 'strength'),
    ...pick(leadOf(material), (key) => PLACEMENT.includes(key)),
  };
  next[slot] = typeof source === 'string' && Object.keys(settings).length === 0 ? source : { source, ...settings };
  return next;
}

/** Fills or empties a slot. A pattern's matching maps come and go with it; an image in their place stays. */
export function setSource(material: Material, slot: SurfaceSlot, source: TextureSource | undefined): Material {
  let next = withSource(material, slot, source);
  if (slot !== 'map') return next;
  for (const other of ['normalMap', 'specularMap'] as const) {
    const held = sourceOf(material[other]);
    if (held !== undefined && !isPattern(held)) continue;
    if (RELIEF_PATTERNS.includes(source as PatternName)) next = withSource(next, other, source);
    else if (held === sourceOf(material.map)) next = withSource(next, other, undefined);
  }
  return next;
}

/** Changes the settings of those of `slots` that hold a texture. */
export function setSettings(material: Material, slots: readonly Slot[], settings: Settings): Material {
  const next = { ...material };
  for (const slot of slots) {
    const texture = material[slot];
    if (!texture) continue;
    // One choice of wrapping stands for both axes.
    const { wrapT, ...options } = optionsOf(texture);
    next[slot] = { ...options, ...(wrapT && !settings.wrap && { wrapT }), ...settings };
  }
  return next;
}
