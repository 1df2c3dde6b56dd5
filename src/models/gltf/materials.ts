import { clamp } from '../../math/scalar';
import { each, scale, tripleAt, ZERO, type Vec3 } from '../../math/vec3';
import type { Material } from '../../scene/types';
import type { Item, TextureInfo } from './schema';
import type { TextureLoader } from './textures';

/** glTF's factors are linear, while its images, and a scene's colours by default, are as the screen shows them. */
export function toSrgb(linear: number): number {
  if (linear >= 1) return 1;
  return linear > 0.0031308 ? 1.055 * linear ** (1 / 2.4) - 0.055 : 12.92 * Math.max(0, linear);
}

const colorOf = (factor: number[]): Vec3 => each(tripleAt(factor, 0), toSrgb);

/** The Blinn exponent whose highlight matches a microfacet one: 2 / α² − 2 with α = roughness² (Walter et al. 2007). */
const shininessOf = (roughness: number): number => clamp(2 / roughness ** 4 - 2, 1, 1000);

const baseMapOf = ({ extensions, pbrMetallicRoughness }: Item<'materials'>): TextureInfo | undefined =>
  extensions.KHR_materials_pbrSpecularGlossiness?.diffuseTexture ?? pbrMetallicRoughness.baseColorTexture;

/** A mesh has one set of coordinates: that of its colour map, or else of its normal map. */
export function uvSetOf(material?: Item<'materials'>): number {
  const info = material && (baseMapOf(material) ?? material.normalTexture);
  return info?.extensions?.KHR_texture_transform?.texCoord ?? info?.texCoord ?? 0;
}

function coefficientsOf(given: Item<'materials'>): Material {
  const { pbrMetallicRoughness: pbr, extensions } = given;
  const glossy = extensions.KHR_materials_pbrSpecularGlossiness;
  const factor = glossy?.diffuseFactor ?? pbr.baseColorFactor;
  const base = colorOf(factor);
  const clearness = clamp(extensions.KHR_materials_transmission?.transmissionFactor ?? 0);
  const opacity = (given.alphaMode === 'BLEND' ? clamp(factor[3]) : 1) * (1 - 0.7 * clearness);
  if (extensions.KHR_materials_unlit) return { ambient: ZERO, diffuse: ZERO, specular: ZERO, emission: base, opacity };

  // Where a map holds these values, the factors are only their upper bounds, and usually 1.
  const isMapped = glossy ? glossy.specularGlossinessTexture : pbr.metallicRoughnessTexture;
  const metallic = glossy || isMapped ? 0 : clamp(pbr.metallicFactor);
  const roughness = isMapped ? 0.5 : clamp(glossy ? 1 - glossy.glossinessFactor : pbr.roughnessFactor);
  const tint = glossy && !isMapped ? colorOf(glossy.specularFactor) : each(base, (c) => 0.4 + (c - 0.4) * metallic);
  return {
    ambient: base,
    // With no surroundings to mirror, a metal without a diffuse part would be black.
    diffuse: scale(base, 1 - 0.5 * metallic * (1 - roughness)),
    specular: scale(tint, 1 - roughness ** 2),
    emission: given.emissiveTexture ? ZERO : colorOf(given.emissiveFactor),
    shininess: shininessOf(roughness),
    opacity,
  };
}

export async function toPhong(given: Item<'materials'>, texture: TextureLoader): Promise<Material> {
  const [map, normalMap] = await Promise.all([texture(baseMapOf(given)), texture(given.normalTexture)]);
  return {
    ...coefficientsOf(given),
    ...(map && { map }),
    ...(normalMap && { normalMap: { ...normalMap, strength: given.normalTexture!.scale } }),
  };
}
