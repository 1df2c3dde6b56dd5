import { renderScene } from 'react-lighting-widgets';
import { expect, test } from 'vitest';
import { toGlsl } from '../../src/codegen/glsl';
import { sceneWithModels } from '../../src/components/shared/useModels';
import { checkScene } from '../../src/scene/check';
import { INTERPOLATIONS, REFLECTION_MODELS } from '../../src/scene/defaults';
import { Lease } from '../../src/stage/assets';
import { BRUSHED, MINNAERT } from '../../stories/parts/models';
import { HOSTILE, sceneNamed } from '../support/hostile-scenes';
import { countColors, shareWithin } from '../support/pixels';
import { drawWith, link } from '../support/raw-glsl';

const size = { width: 128, height: 96 };
const gl = Object.assign(document.createElement('canvas'), size).getContext('webgl2', { antialias: false });

const aimed = (position) => ({ position, direction: position.map((x) => -x), intensity: 0.5 });
const lights = [
  { type: 'directional', direction: [-1, -1, -0.3], color: '#88aaff', intensity: 0.4, ambient: [0.1, 0, 0] },
  { type: 'point', position: [-2, 1, 2], specular: 'red', attenuation: { linear: 0.3, quadratic: 0.1 } },
  { type: 'spot', ...aimed([0, 2, 3]), cutoff: 15, softness: 0.5, exponent: 8 },
  { type: 'spot', ...aimed([2, 0, 3]), cutoff: 8 },
  { type: 'area', ...aimed([1, -2, 2]), width: 3, height: 0.5, attenuation: { linear: 0.1 } },
  { type: 'point', position: [0, 0, 3], enabled: false, ambient: 'white' },
];
const teapot = { geometry: { type: 'teapot', segments: 16 }, rotation: [10, 20, 0], scale: [1, 1.2, 0.9] };

async function expectSamePixels(input) {
  const scene = checkScene({ objects: [teapot], lights, background: 'black', ...input });
  const loaded = await new Lease().finish((need) => sceneWithModels(scene, need));
  const ours = await renderScene(scene, { ...size, antialias: false });
  expect(countColors(ours)).toBeGreaterThan(1);
  // A few pixels lie on a silhouette, a band's edge or a spot's rim, where rounding decides.
  expect(shareWithin(drawWith(gl, toGlsl(loaded), loaded), ours, 1)).toBeGreaterThan(0.999);
}

test.each(INTERPOLATIONS.flatMap((interpolation) => REFLECTION_MODELS.map((model) => ({ interpolation, model }))))(
  '$interpolation $model gives the pixels of renderScene under all four kinds of light',
  (shading) => expectSamePixels({ shading }),
);

const sheet = {
  type: 'mesh',
  positions: [-1, -1, 0, 1, -1, 0, 0, 1, 0],
  colors: [1, 0, 0, 0, 1, 0, 0, 0, 1],
};
const crowd = [
  { geometry: sheet, position: [-1, 0, 0] },
  { geometry: 'plane', material: 'ruby', backMaterial: 'jade', rotation: [-70, 0, 0], position: [1, 0, -1] },
  { geometry: 'cube', material: { emission: 'navy', shininess: 0 }, scale: [-0.5, 0.5, 0.5], rotation: [20, 30, 0] },
  { geometry: sheet, material: { diffuse: 'white', opacity: 0.5 }, position: [0.5, 0, 1.5], scale: 0.6 },
];

test.each(INTERPOLATIONS)('%s: materials, backs, vertex colours, mirroring and opacity', (interpolation) =>
  expectSamePixels({ objects: crowd, shading: { interpolation } }),
);

const modelled = ['microfacet', 'oren-nayar', 'toon', MINNAERT, BRUSHED, undefined].map((model, i) => ({
  geometry: { type: 'sphere', segments: 16 },
  material: { model, diffuse: 'peru', roughness: 0.3 + 0.1 * i },
  position: [1.2 * (i % 3) - 1.2, i < 3 ? 0.6 : -0.6, 0],
  rotation: [20, 0, 30],
  scale: 0.55,
}));

test.each([
  ...INTERPOLATIONS.map((interpolation) => ({ objects: modelled, shading: { interpolation } })),
  { objects: [modelled[4]] },
  { objects: [modelled[0]], shading: { terms: { specular: false } } },
])('case %#: materials with models of their own', (scene) => expectSamePixels(scene));

const glare = [{ type: 'point', position: [1, 2, 3], intensity: 2.5 }];

test.each([
  { camera: { projection: 'orthographic' } },
  { lights: [] },
  { shading: { gamma: 'srgb', terms: { ambient: false } } },
  { shading: { model: 'toon', bands: 2 }, lights: glare },
  { shading: { interpolation: 'gouraud' }, lights: glare },
  { shading: { interpolation: 'gouraud', overflow: 'compress' }, lights: glare },
  { shading: { overflow: 'mark' }, lights: glare },
])('case %#: camera and output options', (scene) => expectSamePixels(scene));

test('256 lights', () =>
  expectSamePixels({
    lights: Array.from({ length: 256 }, (_, i) => ({
      type: 'point',
      position: [3 * Math.cos(i), 3 * Math.sin(i), 2],
      intensity: 0.006,
    })),
  }));

test('compiles whatever things are called, and with nothing to draw', () => {
  for (const scene of [...HOSTILE.map(sceneNamed), { objects: [] }]) {
    expect(() => link(gl, toGlsl(checkScene(scene)))).not.toThrow();
  }
});
