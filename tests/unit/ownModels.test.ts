import { describe, expect, test } from 'vitest';
import { sampleModel } from 'react-lighting-widgets';
import { parseScene, probeScene, serializeScene, shadePoint } from 'react-lighting-widgets/core';
import { toJsx } from '../../src/codegen/jsx';
import { dot, normalize } from '../../src/math/vec3';
import { MINNAERT } from '../../stories/parts/models';
import { seeded } from '../support/random';

const n = [0, 0, 1];
const random = seeded(7);
const above = () => normalize([random.between(-1, 1), random.between(-1, 1), random.between(0.05, 1)]);
const pairs = Array.from({ length: 50 }, () => ({ n, l: above(), v: above() }));
const sceneOf = (material) => ({ objects: [{ geometry: 'sphere', material }] });

function shade(material, { l, v }, terms?) {
  const lights = [{ type: 'directional', direction: l.map((x) => -x) }];
  return shadePoint({ position: [0, 0, 0], normal: n, eye: v, material, lights, ambient: 'black', terms }).color[0];
}

describe('the built-in models, against their papers’ own forms', () => {
  test('microfacet', () => {
    const [a, ks] = [0.3 ** 2, 0.2];
    const tan2 = (c) => (1 - c * c) / (c * c);
    const G1 = (c) => 2 / (1 + Math.sqrt(1 + a * a * tan2(c)));
    for (const { l, v } of pairs) {
      const h = normalize(l.map((x, k) => x + v[k]));
      const D = (a * a) / (Math.PI * h[2] ** 4 * (a * a + tan2(h[2])) ** 2);
      const f = (D * G1(l[2]) * G1(v[2]) * (ks + (1 - ks) * (1 - dot(v, h)) ** 5)) / (4 * l[2] * v[2]);
      const material = { model: 'microfacet', roughness: 0.3, diffuse: [0.5, 0, 0], specular: [ks, 0, 0] };
      expect(shade(material, { l, v })).toBeCloseTo((0.5 + Math.PI * f) * l[2], 9);
      expect(shade(material, { l, v }, { specular: false })).toBeCloseTo(0.5 * l[2], 12);
    }
  });

  test.each([0, 0.5, 1])('oren-nayar at roughness %f', (sigma) => {
    const [A, B] = [1 - sigma ** 2 / (2 * (sigma ** 2 + 0.33)), (0.45 * sigma ** 2) / (sigma ** 2 + 0.09)];
    for (const { l, v } of pairs) {
      const [beta, alpha] = [l, v].map(([, , z]) => Math.acos(z)).sort();
      const turn = Math.cos(Math.atan2(l[1], l[0]) - Math.atan2(v[1], v[0]));
      const expected = l[2] * (A + B * Math.max(0, turn) * Math.sin(alpha) * Math.tan(beta));
      expect(shade({ model: 'oren-nayar', roughness: sigma, diffuse: 'white' }, { l, v })).toBeCloseTo(expected, 9);
    }
  });

  test.each(['microfacet', 'oren-nayar'])('%s is finite at and below the horizon', (model) => {
    const l = normalize([1, 0, 1]);
    for (const v of [[1, 0, 0], [0, 0, -1], l.map((x) => -x)]) {
      expect(shade({ model, roughness: 0 }, { l, v })).toSatisfy(Number.isFinite);
    }
  });
});

test.each(['microfacet', 'oren-nayar', 'phong', undefined])('sampleModel is shadePoint under %s', async (model) => {
  const colors = await sampleModel({ model }, pairs);
  pairs.forEach((pair, i) => expect(colors[i][0]).toBeCloseTo(shade({ model }, pair), 9));
});

test("without a GPU, an author's model says that it needs one", async () => {
  expect(() => shade({ model: MINNAERT }, pairs[0])).toThrow('needs a GPU');
  await expect(probeScene(sceneOf({ model: MINNAERT }), { x: 5, y: 5, width: 10, height: 10 })).rejects.toThrow(
    'needs a GPU',
  );
  await expect(sampleModel({ model: MINNAERT }, pairs)).rejects.toThrow('WebGL2 is not available');
});

test.each(['json', 'link'])('models are saved exactly as %s', (format) => {
  const parameters = { on: { value: true }, tint: { value: 'teal' }, k: { value: 2, min: 0, max: 3 } };
  for (const model of ['microfacet', { name: 'A "b"', glsl: '// é\r\n\\', parameters }]) {
    const saved = serializeScene(sceneOf({ model, roughness: 0.25 }), { format });
    expect(parseScene(saved).objects[0].material).toEqual({ model, roughness: 0.25 });
  }
});

test("a parameter's name does not confuse the JSX", () => {
  const model = { glsl: 'one\ntwo', parameters: { data: { value: 1 }, source: { value: 2 } } };
  const { code } = toJsx(parseScene(sceneOf({ model })));
  expect(code.replace(/\s+/g, ' ')).toContain('parameters: { data: { value: 1 }, source: { value: 2 } }');
});

test.each([
  [{ model: 'microfacets' }, 'material.model: no reflection model "microfacets"; did you mean "microfacet"?'],
  [{ roughness: 2 }, 'material.roughness: expected a finite number from 0 to 1'],
  [{ model: {} }, 'material.model.glsl: this is missing'],
  [{ model: { glsl: 'x', parameters: { 'a"b': { value: 1 } } } }, 'is not a GLSL name'],
  [{ model: { glsl: 'x', parameters: { k: 1 } } }, 'parameters.k: expected an object'],
  [{ model: { glsl: 'x', parameters: { k: { value: NaN } } } }, 'parameters.k.value: expected a finite number'],
])('%j is refused with its cause', (material, message) => {
  expect(() => parseScene(sceneOf(material))).toThrow(message);
});

test('bad directions are refused with their place', () =>
  expect(sampleModel({}, [pairs[0], { ...pairs[0], l: [0, 0, 0] }])).rejects.toThrow('directions[1].l: [0, 0, 0]'));
