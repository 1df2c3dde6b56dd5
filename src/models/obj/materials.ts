import { multiply, ONE, scale, ZERO, type Vec3 } from '../../math/vec3';
import { quote } from '../../scene/messages';
import type { Material } from '../../scene/types';
import { baseName, fold } from '../files/folder';
import { isGrey, type ImageLoader } from '../files/images';
import type { Job } from '../job';
import type { Definition } from './mtl';

/** A definition, and the folder that its images are named from. */
export type Located = Definition & { from: string[] };

const GREY: Vec3 = [0.7, 0.7, 0.7];

const isBlack = (color?: Vec3): boolean => !color?.some(Boolean);

/**
 * Blender writes white for Ka, or how metallic the surface is, and 3ds Max its default grey. Neither is a colour: a
 * surface cannot be brighter in the shade than in the light.
 */
function isFactor([r, g, b]: Vec3, diffuse: Vec3): boolean {
  return r === g && g === b && (r === 1 || (r > 0.5 && r < 1 && r > Math.max(...diffuse)));
}

async function texturesOf({ maps, from }: Located, image: ImageLoader, job: Job): Promise<Material> {
  const textures: Material = {};
  const [color, alpha, ambient] = (['map', 'alpha', 'ambient'] as const).map((slot) => maps.get(slot)?.path);
  const isColorMap = (path: string): boolean => color !== undefined && fold(baseName(path)) === fold(baseName(color));
  for (const [slot, { path, options, isBump, skipped }] of maps) {
    if (slot === 'alpha' || slot === 'ambient') continue;
    const found = await image(path, from);
    if (isBump && found && (await isGrey(found)))
      job.warn(`the image ${quote(path)} is left out: it holds heights, not normals`);
    else if (found) textures[slot] = { source: found.file, ...options };
    if (found && skipped) job.warn(`the option -${skipped} of the image ${quote(path)} is left out`);
  }
  if (ambient !== undefined && !isColorMap(ambient))
    job.warn(`the image ${quote(ambient)} is left out: it is a map_Ka`);
  if (alpha !== undefined && !isColorMap(alpha)) {
    job.warn(`the image ${quote(alpha)} is left out: a map_d must be the map_Kd's own image, with an alpha channel`);
  } else if (alpha !== undefined && textures.map) textures.alphaMode = 'blend';
  return textures;
}

/** The material that an exporter meant by its numbers. */
export async function toMaterial(definition: Located, image: ImageLoader, job: Job): Promise<Material> {
  const { material, maps, isMatte } = definition;
  const textures = await texturesOf(definition, image, job);
  const result = { ...material, ...textures } as typeof material;
  // Exporters write black, or nothing, where a map gives the colour.
  if (maps.has('map') && isBlack(material.diffuse)) result.diffuse = textures.map ? ONE : GREY;
  if (textures.emissionMap && isBlack(material.emission)) result.emission = ONE;
  // Without the map that confines it, the whole surface would glow.
  if (maps.has('emissionMap') && !textures.emissionMap) result.emission = ZERO;
  // Ns 0 stands for a rough surface. Taken as an exponent, it would add all of Ks to the whole lit side.
  const gloss = isMatte ? 0 : Math.min(1, material.shininess ?? 1);
  result.specular = scale(material.specular ?? (textures.specularMap ? ONE : ZERO), gloss);
  const { ambient, diffuse = GREY } = result;
  if (ambient && isFactor(ambient, diffuse)) result.ambient = multiply(ambient, diffuse);
  return result;
}
