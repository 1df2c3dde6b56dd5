import * as v from 'valibot';
import { add, normalize, ZERO } from '../../math/vec3';
import { USUAL } from '../../reflection';
import { directionsOf, tangentAt } from '../../reflection/directions';
import { checkMaterial } from '../../scene/check';
import { check, direction, expected, fields, value } from '../../scene/check/values';
import { quote } from '../../scene/messages';
import { reflectionOf, resolveMaterial, type ResolvedMaterial } from '../../scene/resolve';
import type { Material, PresetName, Vec3 } from '../../scene/types';
import { Lease, needCode } from '../../stage/assets';
import { withModel } from '../../stage/stage';
import type { Sampled } from './modelOnGpu';

/** Where to evaluate a model. The vectors may have any length. */
export interface ModelSample {
  /** The normal. */
  n: Vec3;
  /** Towards the light. */
  l: Vec3;
  /** Towards the eye. */
  v: Vec3;
  /** For a model that reads it. Defaults to the way round the y axis, or to x where `n` is along y. */
  tangent?: Vec3;
}

const samples = /* @__PURE__ */ (() =>
  v.pipe(
    value<unknown[]>((input) => !Array.isArray(input) && expected('a list of { n, l, v }', input)),
    v.array(fields({ n: direction, l: direction, v: direction, tangent: v.optional(direction) })),
  ))();

const NOTHING: Sampled = { diffuse: ZERO, specular: ZERO, fault: 0 };

/** A model's terms and faults. Where its code does not compile, the error has the driver's `log`. */
export async function evaluateModel(
  material: PresetName | Material,
  directions: readonly ModelSample[],
): Promise<Sampled[]> {
  const resolved = resolveMaterial(material);
  const lease = new Lease();
  const { model, inputs, gpu } = await lease
    .finish((need) => ({
      ...reflectionOf(withModel(resolved, need), USUAL),
      gpu: typeof resolved.model === 'object' && needCode(need, 'model on GPU', () => import('./modelOnGpu')),
    }))
    .finally(() => lease.release());
  const units = directions.map((given) => {
    const [n, l, v] = [given.n, given.l, given.v].map(normalize);
    return { n, l, v, tangent: given.tangent ? normalize(given.tangent) : tangentAt(n) };
  });
  if (gpu) return gpu.runOnGpu(model, inputs, units);
  return units.map(({ n, l, v }) => {
    const at = directionsOf(n, l, v);
    return at.nDotL > 0 ? { ...NOTHING, ...model.reflect(at, inputs) } : NOTHING;
  });
}

/** Throws if a loop of the material's model ran out of steps. */
export function refuseEndless({ model }: Pick<ResolvedMaterial, 'model'>, results: Sampled[]): void {
  if (!results.some(({ fault }) => fault === 1)) return;
  const name = typeof model === 'object' && model.name ? ` ${quote(model.name)}` : '';
  throw new Error(`material.model: the model${name} ran out of steps in a loop; make sure that every loop ends soon.`);
}

/**
 * The light that a material sends to the eye, for a white light of strength 1: unclamped, with the cosine included and
 * no ambient term. A material with no `model` has Blinn's. A custom model is run on the GPU.
 */
export async function sampleModel(
  material: PresetName | Material,
  directions: readonly ModelSample[],
): Promise<Vec3[]> {
  const checked = checkMaterial(material);
  const results = await evaluateModel(checked, check(samples, directions, 'directions'));
  refuseEndless(resolveMaterial(checked), results);
  return results.map(({ diffuse, specular }) => add(diffuse, specular));
}
