import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stripGlsl } from '../../../scripts/build/glsl.js';
import { root } from '../../../scripts/entries.js';
import { toGlsl } from '../../../src/codegen/glsl';
import { ALL_MODELS } from '../../../src/reflection/later';
import { checkScene } from '../../../src/scene/check';

const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => /\.(glsl|tsx?)$/.test(name))
    .map((name) => ({ name, text: readFileSync(join(root, folder, name), 'utf8') }));

const shaders = filesIn('shaders');
const branchesIn = (files) => files.flatMap(({ text }) => text.match(/^\s*#\s*(if|elif)/gm) ?? []).length;

test('no shader has a struct, whose members Adreno phones keep at 16 bits', () => {
  const aimed = { position: [1, 2, 3], direction: [-1, -2, -3] };
  const lights = [
    { type: 'directional', direction: aimed.direction },
    { type: 'point', position: aimed.position },
    ...['spot', 'area'].map((type) => ({ type, ...aimed })),
  ];
  const generated = { name: 'generated', text: toGlsl(checkScene({ lights })) };
  expect([...shaders, generated].filter(({ text }) => /\bstruct\b/.test(stripGlsl(text)))).toEqual([]);
});

test('the equation, the lights and the models have no preprocessor branch, and the rest at most 24', () => {
  const textbook = shaders.filter(({ name }) => /^(equation|material|lobe|lights|area-light|models)/.test(name));
  expect([textbook.length > 10, branchesIn(textbook)]).toEqual([true, 0]);
  expect(branchesIn(shaders)).toBeLessThanOrEqual(24);
});

test.each(Object.keys(ALL_MODELS))('the generated GLSL of %s holds the file that is drawn', (model) => {
  const { text } = shaders.find(({ name }) => name === join('models', `${model}.glsl`));
  expect(ALL_MODELS[model].glsl).toBe(text);
  expect(toGlsl({ ...checkScene({}), objects: [{ id: 'a', material: { reflector: ALL_MODELS[model] } }] })).toContain(
    text,
  );
});
