import { PNG } from 'pngjs';
import { drawScene, encodePng, probeScene } from 'react-lighting-widgets/core';
import { describe, expect, test } from 'vitest';
import { countColors, levelsFrom, pixelAt } from '../support/pixels';

const SIZE = { width: 40, height: 30 };
const glowing = (emission, extra) => ({ diffuse: 'black', specular: 'black', emission, ...extra });
const wall = (material, z = 0) => ({ geometry: 'plane', rotation: [90, 0, 0], position: [0, 0, z], material });
const centre = async (scene) => pixelAt(await drawScene(scene, SIZE), 20, 15);

describe('drawScene', () => {
  test('gives the colours that the probe explains, in every band of a large picture', async () => {
    const size = { width: 2048, height: 600 };
    const scene = { objects: [{ geometry: 'cylinder', scale: [0.02, 2, 0.02] }] };
    const picture = await drawScene(scene, { ...size, antialias: false });
    for (const y of [100, 255, 256, 511, 512]) {
      const probe = await probeScene(scene, { x: 1024, y, ...size });
      expect(levelsFrom(pixelAt(picture, 1024, y), probe.color)).toBeLessThan(0.51);
    }
  });

  test('gives the same bytes whatever else is being drawn', async () => {
    const alone = await drawScene({}, SIZE);
    const [, together] = await Promise.all([drawScene({ shading: { shadows: true } }, SIZE), drawScene({}, SIZE)]);
    expect(together).toEqual(alone);
  });

  test('smooths edges unless told not to', async () => {
    const scene = { objects: [{ geometry: 'sphere', material: glowing('white') }] };
    expect(countColors(await drawScene(scene, SIZE))).toBe(5);
    expect(countColors(await drawScene(scene, { ...SIZE, antialias: false }))).toBe(2);
  });

  test('blends layers from the back, and keeps colour apart from alpha', async () => {
    const objects = [wall(glowing('red', { opacity: 0.5 }), 0.2), wall(glowing('blue', { opacity: 0.5 }))];
    expect(await centre({ objects, background: 'lime' })).toEqual([128, 64, 64, 255]);
    expect(await centre({ objects, background: 'transparent' })).toEqual([170, 0, 85, 191]);
    expect(await centre({ objects: [], background: 'transparent' })).toEqual([0, 0, 0, 0]);
  });

  test('shows the first of two surfaces in one plane', async () => {
    const objects = [wall(glowing('red')), { ...wall(glowing('blue')), scale: 0.7 }];
    expect(countColors(await drawScene({ objects }, { ...SIZE, antialias: false }))).toBe(2);
    expect(await centre({ objects })).toEqual([255, 0, 0, 255]);
  });

  test('draws a model file', async () => {
    const src = new File(['v -1 -1 0\nv 1 -1 0\nv 0 1 0\nf 1 2 3\n'], 'a.obj');
    const objects = [{ geometry: { type: 'model', src }, material: glowing('red') }];
    expect(await centre({ objects })).toEqual([255, 0, 0, 255]);
  });

  const glsl = 'vec3 reflection(vec3 n, vec3 l, vec3 v) { return kd; }';
  test.each([
    [{ shading: { illumination: 'global' } }, /^shading.illumination: drawScene cannot trace paths.*renderScene/],
    [{ objects: [{}, { backMaterial: { model: { glsl } } }] }, /^objects\[1].backMaterial.model: .* needs a GPU/],
    [{ objects: [{ material: { map: 'wall.png' } }] }, /^objects\[0].material.map: .*"wall.png"; give its pixels/],
    [{ objects: [{ material: { normalMap: { source: '/a.png' } } }] }, /^objects\[0].material.normalMap: .*"\/a.png"/],
    [{ objects: [{ material: { map: { source: new File([''], 'a.png') } } }] }, /"a.png": .* give raw pixels/],
    [{ objects: [{ material: 'brasss' }] }, /did you mean "brass"/],
  ])('refuses %j', (scene, message) => expect(drawScene(scene, SIZE)).rejects.toThrow(message));

  test.each([
    [undefined, 'options: expected an object'],
    [{ width: 0, height: 1 }, 'options.width: expected a whole number of 1 or more, got 0.'],
    [{ width: 1, height: 1.5 }, 'options.height: expected a whole number'],
    [{ width: 1 }, 'options.height: this is missing'],
    [{ ...SIZE, antialiased: true }, 'did you mean "antialias"?'],
    [{ width: 5000, height: 5000 }, 'options: 5000 × 5000 is over the limit of 16,777,216 pixels'],
  ])('refuses the size %j', (size, message) => expect(drawScene({}, size)).rejects.toThrow(message));
});

describe('encodePng', () => {
  test.each([
    [1, 1],
    [1, 7],
    [33, 20],
  ])('writes %i × %i pixels that another decoder reads back', (width, height) => {
    const data = Uint8ClampedArray.from({ length: 4 * width * height }, (_, i) => (i * i * 31 + 7 * i) % 256);
    const read = PNG.sync.read(Buffer.from(encodePng({ width, height, data })));
    expect([read.width, read.height, ...read.data]).toEqual([width, height, ...data]);
  });

  test.each([
    [undefined, 'picture: expected { width, height, data }, got undefined.'],
    [Promise.resolve(), 'picture: this is a promise; await it first.'],
    [{ width: 0, height: 1, data: [] }, 'picture.width: expected a whole number'],
    [{ width: 2, height: 2, data: new Uint8ClampedArray(12) }, 'picture.data: expected 16 bytes'],
  ])('refuses %j', (picture, message) => expect(() => encodePng(picture)).toThrow(message));
});
