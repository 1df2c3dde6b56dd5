import { indexAmong } from '../reflection/combine';
import { glslTypeOf, type Model, type Parameters } from '../reflection/model';
import { reflectionOf, type ResolvedMaterial } from '../scene/resolve';
import type { CompleteObject, CompleteScene } from '../scene/types';
import { modelsOf, sidesOf } from './facts';
import { vec3 } from './glslLighting';
import { float, mentionAll, type Lines } from './text';

/** All that the shader reads of a material, by its name there. */
function valuesOf(material: ResolvedMaterial, { shading }: CompleteScene, models: Model[]): Parameters {
  const { emission: ke, ambient: ka, diffuse: kd, specular: ks, shininess, opacity } = material;
  const { model, inputs } = reflectionOf(material, shading);
  const choice = models.length > 1 && { modelIndex: indexAmong(models, model) };
  return { ke, ka, kd, ks, shininess, opacity, ...choice, ...model.parameters?.(inputs) };
}

const assignAll = (values: Parameters, indent: string): string[] =>
  Object.entries(values).map(
    ([name, value]) => `${indent}${name} = ${typeof value === 'number' ? float(value) : vec3(value)};`,
  );

/** `useMaterial`, which sets one of the scene's distinct materials, and the expressions that pick one for each side. */
export function materialsOf(scene: CompleteScene): { declarations: Lines; front: string; back: string } {
  const found = new Map<string, { values: Parameters; users: CompleteObject[][] }>();
  const models = modelsOf(scene);
  let twoSided = false;
  for (const object of scene.objects.length ? scene.objects : [{ id: 'any', geometry: 'teapot' } as CompleteObject]) {
    const sides = sidesOf(object, scene).map((side) => valuesOf(side, scene, models));
    const keys = sides.map((values) => assignAll(values, '').join());
    if (keys[0] === keys[1]) keys.pop();
    else twoSided = true;
    keys.forEach((key, side) => {
      if (!found.has(key)) found.set(key, { values: sides[side], users: [[], []] });
      found.get(key)!.users[side].push(object);
    });
  }
  const materials = [...found.values()];
  const all: Parameters = Object.assign({}, ...materials.map(({ values }) => values));
  const namesOf = (type: string): string[] => Object.keys(all).filter((name) => glslTypeOf(all[name]) === type);
  const cases = materials.map(({ values, users: [fronts, backs] }, i) => {
    const users = [mentionAll(fronts), backs.length && `the back of ${mentionAll(backs)}`];
    const note = `  // ${i}: ${users.filter(Boolean).join('; ')}`;
    return [note, found.size > 1 ? [`  if (i == ${i}) {`, assignAll(values, '    '), '  }'] : assignAll(values, '  ')];
  });
  const front = found.size > 1 ? 'uMaterial' : '0';
  return {
    front,
    back: twoSided ? 'uBackMaterial' : front,
    declarations: [
      found.size > 1 && `uniform int uMaterial${twoSided ? ', uBackMaterial' : ''};`,
      '',
      ['vec3', 'float'].map((type) => `${type} ${namesOf(type).join(', ')};`),
      ['', 'void useMaterial(int i) {', cases, '}', ''],
    ],
  };
}
