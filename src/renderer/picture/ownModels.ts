import { lightsUnder } from '../../lighting/terms';
import { memo } from '../../math/memo';
import type { Vec3 } from '../../math/vec3';
import type { Material } from '../../scene/types';
import type { Need } from '../../stage/assets';
import type { Part, Stage } from '../../stage/stage';
import { evaluateModel, refuseEndless } from './sampleModel';

/** Points spread evenly over the upper half of a sphere, along a golden spiral. */
const dome = (count: number): Vec3[] =>
  Array.from({ length: count }, (_, i) => {
    const [z, angle] = [1 - (i + 0.5) / count, 2.39996 * i];
    return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
  });

/** A picture cannot say that a loop ran out of steps, so a model is first tried from many sides. */
async function tryOut(material: Material): Promise<void> {
  const sides = dome(16);
  const samples = sides.flatMap((l) =>
    [...sides, [-l[0], -l[1], l[2]] as const].map((v) => ({ n: [0, 0, 1] as const, l, v })),
  );
  refuseEndless(material, await evaluateModel(material, samples));
}

const demandsOf = /* @__PURE__ */ memo((parts: Part[]) => {
  const surfaces = parts.flatMap(({ front, back }) => (front === back ? [front] : [front, back]));
  const looping = surfaces
    .filter(({ reflector }) => reflector?.hasLoops)
    .map(({ model, diffuse, specular, shininess, roughness }) => ({ model, diffuse, specular, shininess, roughness }));
  return {
    cost: surfaces.reduce((most, { reflector }) => Math.max(most, reflector?.cost ?? 1), 1),
    trials: new Map(looping.map((material) => [`trial ${JSON.stringify(material)}`, material])),
  };
});

/** Readies a stage on which some material has a model that is none of a scene's four. */
export function prepareModels(stage: Stage, need: Need): Stage {
  const { scene } = stage;
  const { cost, trials } = demandsOf(stage.parts);
  trials.forEach((material, key) => need(key, () => tryOut(material)));
  return { ...stage, cost, scene: { ...scene, lights: lightsUnder(scene.lights, scene.shading.terms) } };
}
