import { scale, ZERO } from '../math/vec3';
import { MODELS } from '../reflection';
import type { Inputs, Model } from '../reflection/model';
import { toRgb } from './color';
import { DEFAULT_PRESET, DEFAULT_ROUGHNESS } from './defaults';
import { materials } from './materials';
import type { CompleteLight, CompleteShading, Material, PresetName, ReflectionModel, Vec3, With } from './types';

/** A material in numbers alone. */
export interface ResolvedMaterial extends Material {
  ambient: Vec3;
  diffuse: Vec3;
  specular: Vec3;
  emission: Vec3;
  shininess: number;
  opacity: number;
  /** The code of a `model` that loads on first use, once it has. */
  reflector?: Model;
  axes?: Inputs['axes'];
}

/** Looks up a preset, fills in defaults and reads CSS colours. */
export function resolveMaterial(source: PresetName | Material = DEFAULT_PRESET): ResolvedMaterial {
  const material: Material = typeof source === 'string' ? materials[source] : source;
  const diffuse = toRgb(material.diffuse ?? [0.7, 0.7, 0.7]);
  return {
    ...material,
    ambient: toRgb(material.ambient ?? diffuse),
    diffuse,
    specular: toRgb(material.specular ?? [0.5, 0.5, 0.5]),
    emission: toRgb(material.emission ?? ZERO),
    shininess: material.shininess ?? 32,
    opacity: material.opacity ?? 1,
  };
}

/** True if a material's model is none of a scene's four, and so has to be loaded. */
export const hasLateModel = ({ model }: Material): boolean => model !== undefined && !((model as string) in MODELS);

/** The reflection model that shades a material, and the numbers that it reads. */
export function reflectionOf(
  material: With<Partial<ResolvedMaterial>, 'diffuse' | 'specular' | 'shininess'>,
  { model, bands }: Pick<CompleteShading, 'model' | 'bands'>,
): { model: Model; inputs: Inputs } {
  const { diffuse, specular, shininess, roughness = DEFAULT_ROUGHNESS, axes } = material;
  return {
    model: material.reflector ?? MODELS[material.model as ReflectionModel] ?? MODELS[model],
    inputs: { diffuse, specular, shininess, roughness, bands, axes },
  };
}

/** A light's nine coefficients, each times its intensity. */
export function coefficientsOf(light: CompleteLight): { ambient: Vec3; diffuse: Vec3; specular: Vec3 } {
  return {
    ambient: scale(toRgb(light.ambient), light.intensity),
    diffuse: scale(toRgb(light.diffuse ?? light.color), light.intensity),
    specular: scale(toRgb(light.specular ?? light.color), light.intensity),
  };
}
