import { renderScene } from 'react-lighting-widgets';
import { probeScene } from 'react-lighting-widgets/core';
import { expect, test } from 'vitest';
import { china, glassScene, stillLife, surfaceOf } from '../../stories/parts/scenes';
import { pixels } from '../support/figures';
import { disagreements } from '../support/probing';

const lamp = { type: 'point', position: [-2, 3, 2], intensity: 1.4 };
const sun = { type: 'directional', direction: [1, -1, -0.5], intensity: 1.4 };
const panel = { type: 'area', position: [0, 3, 1], direction: [0, -1, 0] };
const ball = (material, shading, extra) => ({
  objects: [{ geometry: 'sphere', scale: 1.4, material, ...extra }],
  shading,
});
const ramp = {
  source: pixels([
    [60, 0, 90, 255],
    [250, 200, 90, 255],
  ]),
  magFilter: 'linear',
};

test.each([
  ['shadows', stillLife([lamp])],
  ['shadows under Gouraud, with clamped vertices', stillLife([sun], { interpolation: 'gouraud' })],
  ['shadows under flat', stillLife([sun], { interpolation: 'flat' })],
  ['an area light', stillLife([panel], { shadows: false })],
  [
    'the direct light of a global picture',
    { ...stillLife([lamp], { illumination: 'global', bounces: 0, samples: 1 }), ambient: 'black' },
  ],
  ['three maps on a mirrored object', ball(surfaceOf('tiles', 0.25), {}, { scale: [-1.4, 1.4, 1.4] })],
  ['a texture far into its mipmaps', ball({ ...china, map: { source: 'checker', repeat: 100 } })],
  [
    'a volume under sRGB, compressed',
    ball({ ...china, map: { source: 'wood', repeat: 0.2 } }, { gamma: 'srgb', overflow: 'compress' }),
  ],
  ['microfacets under three maps', ball({ ...surfaceOf('tiles', 0.25), model: 'microfacet', roughness: 0.6 })],
  ['microfacets with no specular term', ball({ model: 'microfacet' }, { terms: { specular: false } })],
  ['Oren–Nayar under Gouraud', ball({ model: 'oren-nayar', roughness: 1 }, { interpolation: 'gouraud' })],
  ['a toon ramp', ball({ ramp }, { model: 'toon' })],
  [
    'layers of glass',
    { ...glassScene, objects: [{ ...glassScene.objects[0], geometry: 'sphere' }, ...glassScene.objects.slice(1)] },
  ],
  ...['unlit', 'normals', 'depth', 'uv'].map((view) => [`the ${view} view`, ball('jade', { view })]),
])('probeScene follows the GPU through %s', async (_, given) => {
  const scene = { background: [0, 0, 0.2], ...given };
  const image = await renderScene(scene, { width: 128, height: 96, antialias: false });
  const { probed, wrong } = await disagreements(probeScene, scene, image, 4);
  expect(probed).toBeGreaterThan(100);
  expect(wrong).toEqual([]);
});
