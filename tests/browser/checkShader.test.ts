import { renderScene } from 'react-lighting-widgets';
import { probeScene } from 'react-lighting-widgets/core';
import { checkShader } from 'react-lighting-widgets/exercises';
import { describe, expect, test } from 'vitest';
import { MISTAKES } from '../../src/marking/mistakes';
import { drawAnswer, valuesAt } from '../../src/marking/pictures';
import { taskOf } from '../../src/marking/tasks';
import { answerTo, SLIPS } from '../../stories/parts/answers';
import { shareWithin } from '../support/pixels';
import { TASKS, verdictOf, VERDICTS } from '../support/verdicts';

const { fragment: BLINN } = taskOf('blinn').reference;

test.each(VERDICTS)('$name: $verdict', async ({ task, answer, verdict }) => {
  const result = await checkShader(task, answer);
  expect([verdictOf(result), result.passed]).toEqual([verdict, verdict === 'passed']);
});

test('those answers hold every mistake', () => expect(Object.keys(SLIPS)).toEqual(MISTAKES.map(({ id }) => id)));

test.each(TASKS)(
  "the reference for %s draws the library's own picture, and the starter does not pass",
  async (name) => {
    const { reference, starter, scene } = taskOf(name);
    const size = { width: 80, height: 60, antialias: false };
    expect(shareWithin(await drawAnswer(reference, scene, size), await renderScene(scene, size), 2)).toBeGreaterThan(
      0.998,
    );
    const named = {
      phong: 'no-specular',
      blinn: 'no-specular',
      normals: 'normal-not-transformed',
      attenuation: 'no-attenuation',
    };
    expect(verdictOf(await checkShader(name, starter))).toBe(named[name] ?? 'failed');
  },
);

test('an answer that has no name is told which terms agree', async () => {
  const fragment = BLINN.replace('uKs * uLightColor', 'uKs');
  expect(await checkShader('blinn', { fragment })).toEqual({
    passed: false,
    errors: [],
    mistakes: [],
    terms: { ambient: true, diffuse: true, specular: false },
  });
});

test('an allowed mistake passes, and leaves room for two others', async () => {
  const allow = ['highlight-behind'];
  const making = (...ids) =>
    answerTo(
      'blinn',
      'textbook',
      ids.flatMap((id) => SLIPS[id][1]),
    );
  expect(verdictOf(await checkShader('blinn', making(...allow), { allow }))).toBe('passed');
  expect(verdictOf(await checkShader('blinn', making(...allow, 'no-ambient', 'normal-not-unit'), { allow }))).toBe(
    'normal-not-unit,no-ambient',
  );
});

describe('code that cannot run', () => {
  const lineOf = (text) => BLINN.split('\n').findIndex((line) => line.includes(text)) + 1;

  test.each([
    ['uKa * uAmbient', '2 * uKa', 'uKa * uAmbient', 'Write 2.0'],
    ['  fragColor =', '  gl_FragColor =', '  fragColor =', 'Declare "out vec4 fragColor;"'],
    ['in vec3 vP', 'varying vec3 vP', 'in vec3 vP', '"in" in the fragment shader'],
    ['precision highp float;', '', 'in vec3 vP', 'precision highp float;'],
    ['#version 300 es', '', '#version', '"#version 300 es"'],
    [/uShininess/g, 'uShinyness', 'float uShininess', 'did you mean "uShininess"?'],
    ['(uEye -', '(uEyes -', '(uEye -', 'Did you mean "uEye"?'],
    ['uniform float uShininess;', '', 'pow(', 'Add "uniform float uShininess;"'],
    ['float uShininess', 'vec3 uShininess, x; float y', 'pow(', 'No function "pow" takes'],
    [/vNormal/g, 'vNorm', 'in vec3 vP', 'The vertex shader has no output "vNorm"'],
    ['vec3 h =', 'float h =', 'dot(n, h)', 'No function "dot" takes'],
    ['vec3 ambient =', 'vec2 ambient =', 'vec3 ambient =', '"="'],
    ['vec3 h =', 'while (true) {} vec3 h =', 'vec3 h =', 'ran out of steps'],
    ['#version 300 es', `#version 300 es //${'.'.repeat(70_000)}`, '#version', 'limit of 64 kB'],
  ])("case %# gives the learner's line and plain words", async (from, to, place, words) => {
    const { passed, errors } = await checkShader('blinn', { fragment: BLINN.replace(from, to) });
    expect([passed, errors[0]]).toEqual([
      false,
      { stage: 'fragment', line: lineOf(place), message: expect.stringContaining(words) },
    ]);
  });

  test('a fault in the vertex shader is laid there', async () => {
    const { reference } = taskOf('normals');
    for (const fault of ['vec2 x = position;', 'for (;;) {}']) {
      const { errors } = await checkShader('normals', {
        ...reference,
        vertex: reference.vertex.replace('main() {', `main() { ${fault}`),
      });
      expect(errors).toMatchObject([{ stage: 'vertex', line: 9 }]);
    }
  });

  test("a bad task, answer or option is the caller's fault", async () => {
    await expect(checkShader('blin', { fragment: BLINN })).rejects.toThrow('did you mean "blinn"?');
    await expect(checkShader('blinn', BLINN)).rejects.toThrow('answer: expected an object');
    await expect(checkShader('blinn', { fragment: BLINN }, { allow: ['no-ambiant'] })).rejects.toThrow(
      'options.allow[0]',
    );
    await expect(checkShader({ reference: { fragment: 'x' } }, { fragment: BLINN })).rejects.toThrow('task.reference');
  });
});

test("a teacher's own task is met by what its reference computes", async () => {
  const rim = (term) => ({
    fragment: BLINN.replace('ambient + diffuse + specular', `ambient + diffuse + uKs * ${term}`),
  });
  const task = { reference: rim('(1.0 - abs(dot(n, v)))'), scene: { objects: [{ geometry: 'sphere' }] } };
  expect(verdictOf(await checkShader(task, rim('min(1.0 - dot(v, n), 1.0 + dot(v, n))')))).toBe('passed');
  expect(await checkShader(task, { fragment: BLINN })).toMatchObject({
    passed: false,
    mistakes: [],
    terms: { diffuse: true, specular: false },
  });
});

test("each line's value at a pixel is the probe's", async () => {
  const { scene, reference } = taskOf('normals');
  const pixel = { x: 70, y: 50, width: 160, height: 120 };
  const fragment = reference.fragment.replace('vec3 h =', 'bool lit = dot(n, l) > 0.0;\nif (!lit) v *= 2.0;\nvec3 h =');
  const values = await valuesAt({ ...reference, fragment }, scene, pixel);
  const { n, v, position, specular, lights } = await probeScene(scene, pixel);
  const near = (vector) => vector.map((value) => expect.closeTo(value, 1.7));
  expect(Object.fromEntries(values.map(({ name, value }) => [name, value]))).toMatchObject({
    vPosition: near(position),
    n: near(n),
    v: near(v),
    h: near(lights[0].h),
    lit: true,
    specular: near(specular),
  });
  expect(values.filter(({ name }) => name === 'v')).toMatchObject([{ stage: 'fragment', line: 17 }]);
  expect(await valuesAt(reference, scene, { ...pixel, x: 0, y: 0 })).toEqual([]);
});
