import { parseBrdf, parseScene, serializeScene } from 'react-lighting-widgets/core';
import { expect, test } from 'vitest';
import { modelOf } from '../../../src/glsl/customModel';
import { GlslError } from '../../../src/glsl/error';
import { brdfFile, BUSY_BRDF, mutate } from '../../support/custom-models';
import { seeded } from '../../support/random';

test('reads parameters, and the model can be saved', () => {
  const model = parseBrdf(BUSY_BRDF);
  expect(model.parameters).toEqual({
    gain: { value: 0.5, min: 0, max: 2 },
    lit: { value: true },
    tint: { value: [0, 1, 0] },
  });
  const saved = serializeScene({ objects: [{ material: { model } }] });
  expect(parseScene(saved).objects[0].material.model).toEqual(model);
});

const text = BUSY_BRDF.replace('of a float', 'café');
const utf16 = (source) => Buffer.from(source, 'utf16le');
const utf32 = (source) => Buffer.from(Uint32Array.from(source, (letter) => letter.codePointAt(0)).buffer);

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['Latin-1', Buffer.from(text, 'latin1')],
  ['UTF-16', utf16(`\ufeff${text}`)],
  ['UTF-16BE with no mark', utf16(text).swap16()],
  ['UTF-32', utf32(`\ufeff${text}`)],
  ['UTF-32BE with no mark', utf32(text).swap32()],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
  ['CRLF', text.replaceAll('\n', ' \r\n')],
  ['CR', text.replaceAll('\n', '\r')],
  ['another section', `${text}::begin isFunc\nnot read\n::end isFunc`],
])('reads %s', (_, input) => {
  expect(parseBrdf(input)).toEqual(parseBrdf(text));
});

const merl = new Int32Array([90, 90, 180, 0, 0]);

test.each([
  [merl, /measured data \(a MERL table\)/],
  [new TextDecoder().decode(merl), /MERL/],
  [new Uint8Array([1, 2, 3, 200, 5]), /not text/],
  ['', /empty/],
  [undefined, /text or bytes/],
  ['solid cube', /line 1: .*starts with the word "analytic"/],
  ['analytic', /no code/],
  [brdfFile('', { parameters: 'float k 0 1' }), /line 3: Expected "float NAME MIN MAX DEFAULT"/],
  [brdfFile('', { parameters: 'float k 0 1 0,5' }), /line 3: "0,5".*decimal point/],
  [brdfFile('', { parameters: 'bool a 1\nbool a 0' }), /line 4: .*two parameters/],
  [brdfFile('return oops;'), /line 8: "oops" is not declared/],
  [BUSY_BRDF.replace('BRDF', 'brdf'), /must define vec3 BRDF/],
])('refuses bad file %#', (input, message) => {
  expect(() => parseBrdf(input)).toThrow(message);
});

test('damaged files give a model or a clear error', () => {
  const random = seeded(15);
  let read = 0;
  for (let i = 0; i < 200; i++) {
    const damaged = mutate(BUSY_BRDF, random);
    let model;
    try {
      model = parseBrdf(damaged);
    } catch (error) {
      expect(error, damaged).toBeInstanceOf(GlslError);
      expect(error.message, damaged).not.toMatch(/undefined|NaN|\[object/);
      expect(error.problem.line ?? 1).toBeLessThanOrEqual(damaged.split('\n').length);
      continue;
    }
    const { glsl } = modelOf(model);
    expect(glsl.match(/Steps \+=/g)?.length, damaged).toBe(glsl.match(/\b(for|while)\b/g)?.length);
    read++;
  }
  expect(read).toBeGreaterThan(5);
});
