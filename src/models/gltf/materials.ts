import { clamp } from '../../math/scalar';
import { linearToSrgb } from '../../math/srgb';
import { each, multiply, scale, tripleAt, ZERO, type Vec3 } from '../../math/vec3';
import type { TextureOptions } from '../../scene/textureTypes';
import type { Material } from '../../scene/types';
import type { Job } from '../job';
import { warnOfMaterial } from './omissions';
import type { Item, TextureInfo } from './schema';
import type { TextureLoader } from './textures';

/** glTF's factors are linear, while its images, and a scene's colours by default, are as the screen shows them. */
export const toSrgb = (linear: number): number => (linear >= 1 ? 1 : linearToSrgb(Math.max(0, linear)));

const colorOf = (factor: number[], strength = 1): Vec3 => each(scale(tripleAt(factor, 0), strength), toSrgb);

/** As an `emissionMap`, it keeps the colour map from tinting the emission. */
const WHITE: TextureOptions = { source: { width: 1, height: 1, data: [255, 255, 255, 255] } };

/** The Blinn exponent whose highlight matches a microfacet one: 2 / α² − 2 with α = roughness² (Walter et al. 2007). */
const shininessOf = (roughness: number): number => clamp(2 / roughness ** 4 - 2, 1, 1000);

const baseMapOf = ({ extensions, pbrMetallicRoughness }: Item<'materials'>): TextureInfo | undefined =>
  extensions.KHR_materials_pbrSpecularGlossiness?.diffuseTexture ?? pbrMetallicRoughness.baseColorTexture;

const baseFactorOf = ({ extensions, pbrMetallicRoughness }: Item<'materials'>): number[] =>
  extensions.KHR_materials_pbrSpecularGlossiness?.diffuseFactor ?? pbrMetallicRoughness.baseColorFactor;

const setOf = (info?: TextureInfo): number => info?.extensions?.KHR_texture_transform?.texCoord ?? info?.texCoord ?? 0;

/** A mesh has one set of coordinates: that of its colour map, or else of its normal or emissive map. */
export const uvSetOf = (material?: Item<'materials'>): number =>
  setOf(material && (baseMapOf(material) ?? material.normalTexture ?? material.emissiveTexture));

function alphaOf(given: Item<'materials'>): Material {
  const alpha = clamp(baseFactorOf(given)[3]);
  if (given.alphaMode === 'MASK') {
    return { alphaMode: 'mask', alphaCutoff: Math.max(0, given.alphaCutoff), opacity: alpha };
  }
  const solidity = 1 - 0.7 * clamp(given.extensions.KHR_materials_transmission?.transmissionFactor ?? 0);
  return given.alphaMode === 'BLEND'
    ? { alphaMode: 'blend', opacity: alpha * solidity }
    : { alphaMode: 'opaque', opacity: solidity };
}

/** `glow` is the emission that covers the whole surface. */
function reflectionOf(given: Item<'materials'>, glow: Vec3): Material {
  const { pbrMetallicRoughness: pbr, extensions } = given;
  const glossy = extensions.KHR_materials_pbrSpecularGlossiness;
  const base = colorOf(baseFactorOf(given));
  // Where a map holds these values, the factors are only their upper bounds, and usually 1.
  const isMapped = glossy ? glossy.specularGlossinessTexture : pbr.metallicRoughnessTexture;
  const metallic = glossy || isMapped ? 0 : clamp(pbr.metallicFactor);
  const roughness = isMapped ? 0.5 : clamp(glossy ? 1 - glossy.glossinessFactor : pbr.roughnessFactor);
  const tint = glossy && !isMapped ? colorOf(glossy.specularFactor) : each(base, (c) => 0.4 + (c - 0.4) * metallic);
  // Encoded colours add up to white far sooner than light does, so reflection gets only the room that the glow leaves.
  // A metal's matte part is a stand-in, and must not wash out the glow's hue either.
  const room = each(glow, (c) => 1 - c - (Math.max(...glow) - c) * metallic);
  const matte = multiply(base, room);
  return {
    ambient: matte,
    // With no surroundings to mirror, a metal without a diffuse part would be black.
    diffuse: scale(matte, 1 - 0.5 * metallic * (1 - roughness)),
    specular: scale(tint, 1 - roughness ** 2),
    shininess: shininessOf(roughness),
  };
}

async function litOf(given: Item<'materials'>, hasMap: boolean, texture: TextureLoader): Promise<Material> {
  const factor = colorOf(given.emissiveFactor, given.extensions.KHR_materials_emissive_strength.emissiveStrength);
  const glows = factor.some(Boolean);
  const [normalMap, emissive] = await Promise.all([
    texture(given.normalTexture),
    texture(glows ? given.emissiveTexture : undefined),
  ]);
  // Without the texture that confines it, the whole surface would glow.
  const emission = given.emissiveTexture && !emissive ? ZERO : factor;
  const emissionMap = emissive ?? (hasMap && emission.some(Boolean) && WHITE);
  return {
    ...reflectionOf(given, emissive ? ZERO : emission),
    emission,
    ...(emissionMap && { emissionMap }),
    ...(normalMap && { normalMap: { ...normalMap, strength: given.normalTexture!.scale } }),
  };
}

function unlitOf(given: Item<'materials'>, hasColors: boolean, job: Job): Material {
  const base = colorOf(baseFactorOf(given));
  if (!hasColors) return { ambient: ZERO, diffuse: ZERO, specular: ZERO, emission: base };
  job.warn('an unlit material with vertex colours is lit, since they tint only reflected light');
  return { ambient: base, diffuse: base, specular: ZERO };
}

/** `hasColors` says whether the material lies over vertex colours. */
export async function toPhong(
  given: Item<'materials'>,
  hasColors: boolean,
  load: TextureLoader,
  job: Job,
): Promise<Material> {
  const texture: TextureLoader = async (info) => {
    if (!info || setOf(info) === uvSetOf(given)) return load(info);
    job.warn(`textures[${info.index}] is left out: it needs a second set of texture coordinates`);
    return undefined;
  };
  warnOfMaterial(given, job);
  const map = await texture(baseMapOf(given));
  return {
    ...(given.extensions.KHR_materials_unlit ? unlitOf(given, hasColors, job) : await litOf(given, !!map, texture)),
    ...alphaOf(given),
    doubleSided: Boolean(given.doubleSided),
    ...(map && { map }),
  };
}
