import { renderScene } from 'react-lighting-widgets';
import { drawScene, encodePng } from 'react-lighting-widgets/core';
import { expect, test } from 'vitest';
import { china, glassScene, recedingFloor, stillLife, surfaceOf } from '../../stories/parts/scenes';
import { pixels } from '../support/figures';
import { shareWithin } from '../support/pixels';

const SIZE = { width: 96, height: 72 };
const lamp = { type: 'point', position: [-2, 3, 2], intensity: 1.4 };
const ball = (material, shading, extra) => ({
  objects: [{ geometry: { type: 'sphere', segments: 12 }, scale: 1.4, material, ...extra }],
  shading,
});
const lined = (overlays, material = 'jade') => ball(material, {}, { overlays });
const holes = {
  source: pixels([
    [250, 60, 60, 255],
    [0, 0, 0, 0],
  ]),
  repeat: 2,
  magFilter: 'nearest',
};

/** Each scene, and the shares of its pixels that must be near the GPU's, without and with antialiasing. */
const SCENES = [
  ['the default scene', {}, 0.99, 0.98],
  ['flat shading', ball('gold', { interpolation: 'flat' })],
  ['three maps on a mirrored object', ball(surfaceOf('tiles', 0.25), {}, { scale: [-1.4, 1.4, 1.4] })],
  // A GPU picks one mipmap level for four pixels, which shows along every edge between black and white.
  ['a chequered floor that passes the eye', recedingFloor({ repeat: 6 }), 0.85, 0.96],
  ['a volume under sRGB', ball({ ...china, map: { source: 'wood', repeat: 0.2 } }, { gamma: 'srgb' })],
  ['a cut-out', ball({ map: holes, alphaMode: 'mask' })],
  ['the inside of a one-sided ball', ball({ doubleSided: false }, {}, { scale: 9 }), 1, 1],
  ['shadows', stillLife([lamp]), 0.985, 0.97],
  ['layers of glass', glassScene],
  ['glass over nothing', { ...ball({ opacity: 0.5 }), background: 'transparent' }],
  ['microfacets', ball({ model: 'microfacet', roughness: 0.6 })],
  ['Oren–Nayar under Gouraud', ball({ model: 'oren-nayar' }, { interpolation: 'gouraud' })],
  ['a wireframe', lined({ wireframe: true }), 0.99, 0.96],
  ['lines behind glass', lined({ wireframe: true }, { opacity: 0.5 }), 0.99, 0.96],
  [
    'normals, seen flat',
    { ...lined({ faceNormals: true, vertexNormals: true }), camera: { projection: 'orthographic' } },
    0.99,
    0.98,
  ],
  ...['unlit', 'normals', 'depth', 'uv'].map((view) => [`the ${view} view`, ball('jade', { view })]),
  ['the mipmap view', ball('jade', { view: 'mipmap' }), 0.98, 0.95],
];

// A GPU lights a pixel at its centre even where the triangle is not, so smoothed edges get more room.
test.each(SCENES)('drawScene agrees with the GPU on %s', async (_, scene, sharp = 0.99, smooth = 0.99) => {
  const agreement = async (size, levels) =>
    shareWithin(await drawScene(scene, size), await renderScene(scene, size), levels);
  expect(await agreement({ ...SIZE, antialias: false }, 4)).toBeGreaterThanOrEqual(sharp);
  expect(await agreement(SIZE, 16)).toBeGreaterThanOrEqual(smooth);
});

test('a browser reads the PNG back', async () => {
  const picture = await drawScene({}, SIZE);
  const context = new OffscreenCanvas(SIZE.width, SIZE.height).getContext('2d');
  context.drawImage(await createImageBitmap(new Blob([encodePng(picture)])), 0, 0);
  expect(shareWithin(picture, context.getImageData(0, 0, SIZE.width, SIZE.height))).toBe(1);
});
