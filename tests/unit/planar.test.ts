import { expect, test } from 'vitest';
import { shadePoint } from 'react-lighting-widgets/core';
import { halfWidth, highlightInPlane, shadeInPlane } from '../../src/lighting/planar';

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
    expect(highlightInPlane(model, shininess, 30, 30 - halfWidth(model, shininess))).toBeCloseTo(0.5, 9);
  }
});

test('Phong is cut off 90° from the mirror direction, and Blinn is not', () => {
  expect(highlightInPlane('phong', 1, 70, -19)).toBeGreaterThan(0);
  expect(highlightInPlane('phong', 1, 70, -20)).toBe(0);
  expect(highlightInPlane('blinn', 4, 70, -20)).toBeCloseTo(0.25, 9);
});
