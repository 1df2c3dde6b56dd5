import { ZERO } from '../../math/vec3';
import { ALL_MODELS } from '../../reflection/later';
import { MODEL_NAMES } from '../../scene/defaults';
import type { CustomModel, ModelName } from '../../scene/types';

const SUM = `vec3 reflection(vec3 n, vec3 l, vec3 v) {
  return diffuseReflection(n, l, v) + specularReflection(n, l, v);
}
`;

const sourceOf = (name: ModelName): string => `${ALL_MODELS[name].glsl.trimEnd()}\n\n${SUM}`;

/** A built-in model as an author would write it: the library's own source, and the sum of its terms. */
export function starter(name: ModelName, bands = 4): CustomModel {
  const inputs = { diffuse: ZERO, specular: ZERO, shininess: 0, roughness: 0, bands };
  const { roughness, ...own } = ALL_MODELS[name].parameters?.(inputs) ?? {};
  const parameters = Object.entries(own).map(([key, value]) => [key, { value, min: 1, max: Math.max(16, bands) }]);
  return { glsl: sourceOf(name), ...(parameters.length > 0 && { parameters: Object.fromEntries(parameters) }) };
}

/** The built-in model whose source this still is. */
export const starterOf = ({ glsl }: CustomModel): ModelName | undefined =>
  MODEL_NAMES.find((name) => sourceOf(name) === glsl);
