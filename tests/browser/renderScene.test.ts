import { renderScene } from 'react-lighting-widgets';
import { expect, test } from 'vitest';
import { centreOf, countColors, countPixels, pixelAt, shareWithin } from '../support/pixels';

const size = { width: 96, height: 72, antialias: false };
const glow = (emission) => ({ emission, diffuse: [0, 0, 0], specular: [0, 0, 0] });
const front = { position: [0, 0, 5], target: [0, 0, 0] };
const SHAPES = ['sphere', 'cube', 'plane', 'torus', 'cylinder', 'cone', 'teapot'];

test('a coefficient of 0.5 is pixel value 128', async () => {
  const scene = { objects: [{ geometry: 'sphere', material: glow([0.5, 1, 0]) }], background: [0, 0.5, 1] };
  const image = await renderScene(scene, size);
  expect(centreOf(image)).toEqual([128, 255, 0, 255]);
  expect(pixelAt(image, 0, 0)).toEqual([0, 128, 255, 255]);
});

test.each(['flat', 'gouraud'])('it is 128 all over a surface under %s interpolation too', async (interpolation) => {
  const scene = { objects: [{ material: glow([0.5, 0.5, 0.5]) }], shading: { interpolation } };
  expect(countColors(await renderScene(scene, size))).toBe(2);
});

test.each(SHAPES)('the %s shows its front from outside', async (geometry) => {
  const object = { geometry, material: glow('lime'), backMaterial: glow('red') };
  const image = await renderScene({ objects: [object], background: 'black' }, size);
  const [fronts, backs] = [countPixels(image, (r, g) => g === 255), countPixels(image, (r) => r === 255)];
  expect(fronts).toBeGreaterThan(300);
  // The teapot's inside shows through the gap round its lid.
  expect(backs).toBeLessThanOrEqual(geometry === 'teapot' ? fronts / 50 : 0);
});

test('antialiasing lets no speck of the back through at a silhouette', async () => {
  const teapot = { material: glow('lime'), backMaterial: glow('red') };
  const scene = { objects: [teapot], background: 'black', camera: { position: [-1, -1.5, 5] } };
  expect(countPixels(await renderScene(scene, { width: 320, height: 240 }), (r) => r > 0)).toBe(0);
});

test('from inside, a closed shape shows its back material', async () => {
  const room = { geometry: 'cube', scale: 20, material: glow('lime'), backMaterial: glow('red') };
  expect(centreOf(await renderScene({ objects: [room] }, size))).toEqual([255, 0, 0, 255]);
});

test('flat shading gives a quad of a built-in shape one colour', async () => {
  const scene = { objects: [{ geometry: 'cube', rotation: [0, 30, 0] }], shading: { interpolation: 'flat' } };
  expect(countColors(await renderScene(scene, size))).toBe(4);
});

test.each(['ambient', 'diffuse', 'specular', 'emission'])('switching %s off equals zeroing it', async (term) => {
  const material = { ambient: 'navy', diffuse: 'teal', specular: 'white', emission: '#300' };
  const off = await renderScene({ objects: [{ material }], shading: { terms: { [term]: false } } }, size);
  const zeroed = await renderScene({ objects: [{ material: { ...material, [term]: 'black' } }] }, size);
  expect(shareWithin(off, zeroed)).toBe(1);
  expect(shareWithin(off, await renderScene({ objects: [{ material }] }, size))).toBeLessThan(0.97);
});

test('a transparent background has clean, partly covered edges', async () => {
  const scene = { objects: [{ geometry: 'sphere', material: glow('red') }], background: 'transparent' };
  const smooth = await renderScene(scene, { ...size, antialias: true });
  const isEdge = (r, g, b, a) => a > 0 && a < 255;
  expect(pixelAt(smooth, 0, 0)).toEqual([0, 0, 0, 0]);
  expect(countPixels(smooth, isEdge)).toBeGreaterThan(40);
  expect(countPixels(smooth, (r, g, b, a) => a > 0 && r < 254)).toBe(0);
  expect(countPixels(await renderScene(scene, size), isEdge)).toBe(0);
});

test.each([0.001, 10_000])('a scene scaled by %d gives the same picture', async (factor) => {
  const sceneAt = (k) => ({
    objects: [{ scale: k }, { geometry: 'plane', scale: 3 * k, position: [0, -0.75 * k, 0] }],
    lights: [{ type: 'point', position: [2 * k, 3 * k, 3 * k] }],
    camera: { position: [0, 2 * k, 5 * k], target: [0, 0, 0] },
  });
  expect(shareWithin(await renderScene(sceneAt(factor), size), await renderScene(sceneAt(1), size), 1)).toBeGreaterThan(
    0.998,
  );
});

test('a camera may look straight down', async () => {
  const scene = { objects: [{ geometry: 'plane', material: glow('lime') }], camera: { ...front, position: [0, 5, 0] } };
  expect(centreOf(await renderScene(scene, size))).toEqual([0, 255, 0, 255]);
});

test('a mesh without normals is lit as one with them, and a changed array is noticed', async () => {
  const positions = new Float32Array([-1, -1, 0, 1, -1, 0, 0, 1, 0]);
  const draw = (extra) =>
    renderScene({ objects: [{ geometry: { type: 'mesh', positions, ...extra } }], camera: front }, size);
  const computed = await draw({});
  expect(shareWithin(computed, await draw({ normals: [0, 0, 1, 0, 0, 1, 0, 0, 1] }))).toBe(1);
  positions[7] = 0;
  expect(shareWithin(computed, await draw({}))).toBeLessThan(0.97);
});

test('a scene with no objects is its background', async () => {
  expect(countColors(await renderScene({ objects: [], lights: [] }, size))).toBe(1);
});

test('bad input rejects with its cause', async () => {
  await expect(renderScene({ objects: [{ material: 'brasss' }] }, size)).rejects.toThrow('did you mean "brass"?');
  await expect(renderScene({}, { width: 0, height: 10 })).rejects.toThrow('options.width: expected a whole number');
  await expect(renderScene({}, { width: 100_000, height: 10 })).rejects.toThrow("over this device's limit");
});
