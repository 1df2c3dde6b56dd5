import { ZERO } from '../math/vec3';
import type { CompleteLight, Terms } from '../scene/types';

/**
 * Lights that give nothing to a term that is switched off. Black coefficients are not enough for every model: facets
 * shine at a grazing angle whatever k_s is, and an author's code need not read k_d.
 */
export function lightsUnder(lights: readonly CompleteLight[], { diffuse, specular }: Terms): readonly CompleteLight[] {
  if (diffuse && specular) return lights;
  return lights.map((light) => ({
    ...light,
    ...(!diffuse && { diffuse: ZERO }),
    ...(!specular && { specular: ZERO }),
  }));
}
