import { expect, test } from 'vitest';
import { shadePoint } from 'react-lighting-widgets/core';
import { halfWidth, highlightInPlane, shadeInPlane } from '../../src/lighting/planar';
import { MODELS } from '../../src/reflection';

const white = (shininess) => ({ diffuse: [1, 1, 1], specular: [1, 1, 1], shininess });
const highlight = (model, shininess, ...angles) => highlightInPlane(MODELS[model], white(shininess), ...angles);

const unit = (angle) => [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180), 0];

test('the flat figure agrees with shadePoint', () => {
  for (let light = -119; light <= 120; light += 17) {
    for (let eye = -120; eye <= 120; eye += 23) {
      for (const normal of [-45, 0, 20]) {
        const flat = shadeInPlane({ light, eye, normal });
        const lights = [{ type: 'point', position: unit(light) }];
        const [full] = shadePoint({ position: [0, 0, 0], normal: unit(normal), eye: unit(eye), lights }).lights;
        for (const key of ['nDotL', 'rDotV', 'nDotH']) expect(flat[key]).toBeCloseTo(full[key], 9);
      }
    }
  }
});

test.each(['phong', 'blinn'])('%s is half as bright at its half-width', (model) => {
  for (const shininess of [1, 20, 5000]) {
    expect(highlight(model, shininess, 30, 30 - halfWidth(MODELS[model], white(shininess)))).toBeCloseTo(0.5, 9);
  }
});

test('Phong is cut off 90° from the mirror direction, and Blinn is not', () => {
  expect(highlight('phong', 1, 70, -19)).toBeGreaterThan(0);
  expect(highlight('phong', 1, 70, -20)).toBe(0);
  expect(highlight('blinn', 4, 70, -20)).toBeCloseTo(0.25, 9);
});
