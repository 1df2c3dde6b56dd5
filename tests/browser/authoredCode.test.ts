import { renderScene, sampleModel } from 'react-lighting-widgets';
import { parseBrdf } from 'react-lighting-widgets/core';
import { expect, test } from 'vitest';
import { starter } from '../../src/components/ModelEditor/starters';
import { tryModel } from '../../src/components/ModelEditor/trial';
import { evaluateModel } from '../../src/renderer/picture/sampleModel';
import { MODEL_NAMES } from '../../src/scene/defaults';
import { brdfFile, BUSY_BRDF, mutate, reflection } from '../support/custom-models';
import { seeded } from '../support/random';

const UP = [0, 0, 1];
const HEAD_ON = [{ n: UP, l: UP, v: UP, tangent: [1, 0, 0] }];
const near = (values) => values.map((value) => expect.closeTo(value, 3));
const colours = { diffuse: [0.2, 0.4, 0.6], specular: [0.5, 0.25, 1] };
const run = async (glsl, parameters) => (await evaluateModel({ ...colours, model: { glsl, parameters } }, HEAD_ON))[0];

test.each([
  ['most of the grammar', BUSY_BRDF, [9.5, 2.5, 4]],
  ['whole division', brdfFile('return vec3(7 / 2, 7 / 2., 1 / 2 + .25);'), [3, 3.5, 0.25]],
  ['whole powers', brdfFile('float x = -2 * N.z; return vec3(pow(x, 2), -pow(x, 3), pow(2, 3));'), [4, 8, 8]],
  [
    'a hidden built-in',
    brdfFile('return reflect(L, N) + step(0, 1);', { before: 'vec3 reflect(vec3 a, vec3 b) { return a + b; }' }),
    [1, 1, 3],
  ],
  [
    "the adapter's names",
    brdfFile('return vec3(n, tangent, reflection() * X.x);', {
      parameters: 'float n 0 9 2\nfloat tangent 0 9 3',
      before: 'int reflection() { return 4; }',
    }),
    [2, 3, 4],
  ],
  [
    "the material's names",
    brdfFile('return vec3(roughness, ks, _x ? 1 : 0);', {
      parameters: 'float roughness 0 9 2\nfloat ks 0 9 3\nbool _x 1',
    }),
    [2, 3, 1],
  ],
  ['comments and directives', brdfFile('# if you like\nreturn vec3(v);', { before: '#define v 2' }), [2, 2, 2]],
])('a .brdf file keeps its meaning: %s', async (_, file, f) => {
  const [color] = await sampleModel({ model: parseBrdf(file) }, HEAD_ON);
  expect(color).toEqual(near(f.map((value) => Math.PI * value)));
});

test.each([
  'while (true) {}',
  'for (;;) { continue; }',
  'do { continue; } while (true);',
  'while (bool b = true);',
  'for (int i = 0; i < 99; i++) for (int j = 0; j < 99; j++) {}',
  'for (int i = 0; i < 9; i++, i--) {}',
])('%s runs out of steps', async (loop) => {
  expect(await run(reflection(`${loop} return kd;`))).toEqual({ diffuse: [0, 0, 0], specular: [0, 0, 0], fault: 1 });
});

test.each([
  [
    'a long loop',
    reflection('float s = 0.0; for (int i = 0; i < 4096; i++) s++; return vec3(s);'),
    [4096, 4096, 4096],
    [0, 0, 0],
    0,
  ],
  ['products with ks', reflection('return kd + 2.0 * ks.x * ks / 4.0;'), colours.diffuse, [0.125, 0.0625, 0.25], 0],
  ['other uses of ks', reflection('return kd * (1.0 - ks) + ks;'), colours.diffuse, [0.4, 0.15, 0.4], 0],
  [
    'a side effect beside ks',
    reflection('float a = 1.0; vec3 s = ks * a++; return s + a;'),
    [2, 2, 2],
    colours.specular,
    0,
  ],
  [
    'globals',
    reflection(
      'a++; b[1] += a; s.x++; return ks + vec3(a, b[1], s.x);',
      'float a = kd.x, b[2]; struct S { float x; } s;',
    ),
    [1.2, 1.2, 1],
    colours.specular,
    0,
  ],
  [
    "the library's names",
    reflection(
      'float MAX_LIGHTS = 1.0, sample = 2.0, constructor = 3.0; return main() * vec3(MAX_LIGHTS, sample, constructor);',
      'precision lowp float; float main() { return 1.0; };',
    ),
    [1, 2, 3],
    [0, 0, 0],
    0,
  ],
  ['NaN', reflection('return vec3(1.0, sqrt(-n.z), 1.0);'), [0, 0, 0], [0, 0, 0], 2],
  ['a negative channel', reflection('return vec3(1.0, -n.z, 1.0);'), [1, 0, 1], [0, 0, 0], 3],
])('splits a model with %s into its terms', async (_, glsl, diffuse, specular, fault) => {
  expect(await run(glsl)).toEqual({ diffuse: near(diffuse), specular: near(specular), fault });
});

test.each(MODEL_NAMES)("the editor's %s draws as the built-in one does", async (name) => {
  const draw = (model) =>
    renderScene({ objects: [{ geometry: 'sphere', material: { ...colours, model } }] }, { width: 48, height: 48 });
  const [own, builtIn] = [await draw(starter(name)), await draw(name)];
  expect(Math.max(...own.data.map((value, i) => Math.abs(value - builtIn.data[i])))).toBeLessThanOrEqual(1);
});

test("a driver's error has the author's line and names", async () => {
  const { problems } = await tryModel({ glsl: reflection('return ks;', '\n\nint tilt() { }') }, {});
  expect(problems).toEqual([{ line: 3, message: expect.stringMatching(/\btilt\b/) }]);
});

test("damaged code runs, or has its errors on the author's lines", async () => {
  const random = seeded(16);
  const model = parseBrdf(BUSY_BRDF);
  const verdicts = [];
  for (let i = 0; i < 120; i++) {
    const glsl = mutate(model.glsl, random);
    const verdict = await tryModel({ ...model, glsl }, {});
    for (const { line, message } of verdict.problems) {
      expect(message, glsl).not.toMatch(/undefined|model[\da-f]{16}/);
      if (!message.includes('must define')) expect(line, glsl).toBeLessThanOrEqual(glsl.split('\n').length);
    }
    verdicts.push(verdict.isUsable);
  }
  expect(new Set(verdicts).size).toBe(2);
});
