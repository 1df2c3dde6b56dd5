import { quote } from '../../scene/messages';
import type { Job } from '../job';
import type { Gltf, Item } from './schema';

/** Extensions that are read, that have a warning of their own, or that say nothing of a model's looks. */
const HANDLED = new RegExp(
  `^(KHR|EXT)_(${[
    'mesh_(quantization|gpu_instancing)',
    'draco_mesh_compression',
    'meshopt_compression',
    'texture_(transform|webp|avif|basisu)',
    'materials_(unlit|transmission|emissive_strength|pbrSpecularGlossiness)',
    'xmp(_json_ld)?',
  ].join('|')})$`,
);

/** Names what a document holds beside the default scene's surfaces. */
export function warnOfDocument({ extensionsUsed, animations, scenes }: Gltf, job: Job): void {
  if (animations.length) job.warn('its animations are left out, so it is shown at rest');
  if (scenes.length > 1) job.warn(`it has ${scenes.length} scenes, and all but the default one are left out`);
  for (const name of extensionsUsed) if (!HANDLED.test(name)) job.warn(`the extension ${quote(name)} is left out`);
}

/** Names the textures that this lighting model has no place for. */
export function warnOfMaterial(given: Item<'materials'>, job: Job): void {
  const { KHR_materials_pbrSpecularGlossiness: glossy, KHR_materials_transmission: clear } = given.extensions;
  if (given.extensions.KHR_materials_unlit) return;
  const textures = {
    'metallic-roughness': !glossy && given.pbrMetallicRoughness.metallicRoughnessTexture,
    'specular-glossiness': glossy?.specularGlossinessTexture,
    occlusion: given.occlusionTexture,
    transmission: clear?.transmissionTexture,
  };
  for (const [kind, texture] of Object.entries(textures)) if (texture) job.warn(`${kind} textures are left out`);
  if (!clear?.transmissionFactor) return;
  job.warn(
    given.alphaMode === 'MASK'
      ? 'the transmission of a cut-out material is left out'
      : 'refraction is left out, so glass is only see-through',
  );
}
