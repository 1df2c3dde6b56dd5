import { normalize } from '../math/vec3';
import { ALL_MODELS } from '../reflection/later';
import type { ResolvedMaterial } from '../scene/resolve';
import { needCode, type Need } from './assets';
import type { Placement } from './placement';

type Modelled = Pick<ResolvedMaterial, 'model' | 'reflector' | 'axes'>;

/** A material with the code of its own model, once that has loaded. Only an author's model loads the reader of GLSL. */
export function withReflector<T extends Modelled>(material: T, need: Need, placement?: Placement): T {
  const { model } = material;
  if (typeof model !== 'object') return { ...material, reflector: model && ALL_MODELS[model] };
  const reflector = needCode(need, 'authored', () => import('./authored'))?.authoredModel(model);
  return { ...material, reflector, axes: reflector?.needsTangents ? placement?.axes.map(normalize) : undefined };
}
