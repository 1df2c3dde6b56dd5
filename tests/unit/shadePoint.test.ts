import { shadePoint } from 'react-lighting-widgets/core';
import { expect, test } from 'vitest';

const toSix = (values) => values.map((value) => Number(value.toFixed(6)));

const example = {
  position: [1, 2, 0],
  normal: [0, 1, 0],
  eye: [-4, 3, 0],
  ambient: [0.1, 0.1, 0.1],
  lights: [{ type: 'point', position: [4, 5, 0], color: [0.8, 0.8, 0.5] }],
  material: { diffuse: [0.1, 0.8, 0.3], specular: [1, 1, 1], shininess: 20 },
};

test('the worked example holds to six decimals', () => {
  const phong = shadePoint({ ...example, model: 'phong' });
  const blinn = shadePoint({ ...example, model: 'blinn' });
  const [{ nDotL, rDotV, nDotH }] = phong.lights;
  expect(toSix([nDotL, rDotV, nDotH])).toEqual([0.707107, 0.83205, 0.957092]);
  expect(toSix(phong.ambient)).toEqual([0.01, 0.08, 0.03]);
  expect(toSix(phong.diffuse)).toEqual([0.056569, 0.452548, 0.106066]);
  expect(toSix(phong.specular)).toEqual([0.020234, 0.020234, 0.012646]);
  expect(toSix(blinn.specular)).toEqual([0.332785, 0.332785, 0.207991]);
  expect(blinn.color[1]).toBeCloseTo(0.08 + 0.452548 + 0.332785, 5);
});

const under = (light, material) =>
  shadePoint({
    position: [0, 0, 0],
    normal: [0, 2, 0],
    eye: [0, 1, 0],
    ambient: 'black',
    lights: [light],
    material: { diffuse: 'white', specular: 'white', ...material },
  });

test('a light behind the surface gives only its ambient part, even at shininess 0', () => {
  const light = {
    type: 'point',
    position: [1, -0.1, 0],
    ambient: [0.2, 0, 0],
    intensity: 2,
    attenuation: { linear: 9 },
  };
  expect(under(light, { shininess: 0 }).color).toEqual([0.4, 0, 0]);
});

test('attenuation is 1 / (a + bd + cd²), and nothing is clamped', () => {
  const light = {
    type: 'point',
    position: [0, 2, 0],
    intensity: 34,
    attenuation: { constant: 1, linear: 2, quadratic: 3 },
  };
  expect(under(light).diffuse).toEqual([2, 2, 2]);
});

test('a spot follows its exponent inside the cone, fades over the rim, and is a point light at 180°', () => {
  const spot = (cone) => under({ type: 'spot', position: [0, 1, 0], direction: [1, -1, 0], ...cone }).lights[0].spot;
  expect(spot({ cutoff: 46, exponent: 2 })).toBeCloseTo(0.5, 12);
  expect(spot({ cutoff: 44 })).toBe(0);
  expect(spot({ cutoff: 90, softness: 1 })).toBeCloseTo(1.5 - Math.SQRT1_2, 12);
  expect(spot({ cutoff: 180, exponent: 5, direction: [0, 1, 0] })).toBe(1);
});

test('a light that is off, or on the point itself, gives nothing', () => {
  expect(under({ type: 'point', position: [0, 1, 0], ambient: 'white', enabled: false }).color).toEqual([0, 0, 0]);
  expect(under({ type: 'point', position: [0, 0, 0], attenuation: { constant: 0, quadratic: 1 } }).color).toEqual([
    0, 0, 0,
  ]);
});

test('bad input names its place', () => {
  expect(() => shadePoint({ ...example, normal: [0, 0, 0] })).toThrow('normal: [0, 0, 0] points nowhere');
});
