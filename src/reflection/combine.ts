import type { Model } from './model';

/** The models that differ in their code, in the order in which they first occur. */
export const distinctModels = (models: Model[]): Model[] => [
  ...new Map(models.map((model) => [model.glsl, model])).values(),
];

/** Where a model is among the distinct ones. */
export const indexAmong = (models: Model[], model: Model): number =>
  models.findIndex(({ glsl }) => glsl === model.glsl);

/** Distinct models in one shader. If there are several, a global `float modelIndex` must choose among them. */
export function combineModels(models: Model[]): string {
  const shared = [...new Set(models.map((model) => model.shared ?? ''))].join('');
  if (models.length === 1) return shared + models[0].glsl;
  const renamed = models.map(({ glsl }, k) => glsl.replace(/\b(diffuse|specular)Reflection\b/g, `$&${k}`));
  const choosers = ['diffuseReflection', 'specularReflection'].map((name) =>
    [
      `vec3 ${name}(vec3 n, vec3 l, vec3 v) {`,
      ...models.slice(1).map((_, k) => `  if (modelIndex == ${k + 1}.0) return ${name}${k + 1}(n, l, v);`),
      `  return ${name}0(n, l, v);`,
      '}\n',
    ].join('\n'),
  );
  return shared + [...renamed, ...choosers].join('\n');
}
