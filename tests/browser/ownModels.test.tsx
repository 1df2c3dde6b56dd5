import { LightingCanvas, PixelProbe, renderScene, sampleModel } from 'react-lighting-widgets';
import { describe, expect, test, vi } from 'vitest';
import { BRUSHED, MINNAERT } from '../../stories/parts/models';
import { stillLife, surfaceOf } from '../../stories/parts/scenes';
import { INTERPOLATIONS } from '../../src/scene/defaults';
import { BLINN } from '../support/authored-blinn';
import { mount } from '../support/mount';
import { centreOf, countColors, pixelAt, shareWithin } from '../support/pixels';

const SIZE = { width: 96, height: 72, antialias: false };
const draw = (scene) => renderScene(scene, SIZE);
const authored = (body, parameters?) => ({ glsl: `vec3 reflection(vec3 n, vec3 l, vec3 v) { ${body} }`, parameters });
const ENDLESS = { name: 'Endless', ...authored('float x = 0.0; while (true) x += 1.0; return vec3(x);') };
const HEAD_ON = { n: [0, 0, 1], l: [0, 0, 1], v: [0, 0, 1] };

const lights = [
  { type: 'directional', direction: [1, -1, -0.5], intensity: 0.4 },
  { type: 'spot', position: [1, 2, 3], direction: [-1, -2, -3], specular: 'orange', softness: 0.5, intensity: 0.4 },
  { type: 'area', position: [-1, 3, 1], direction: [0, -1, 0], intensity: 0.3, castShadow: false },
];

/** The still life, with a model for each object in turn. */
function modelled(models, shading, extra = {}) {
  const scene = stillLife(lights, shading);
  const material = (i) => ({ diffuse: 'peru', shininess: 20, ...extra, model: models[i % models.length] });
  return { ...scene, objects: scene.objects.map((object, i) => ({ ...object, material: material(i) })) };
}

const traced = { illumination: 'global', samples: 2, bounces: 1 };

test.each([...INTERPOLATIONS.map((interpolation) => ({ interpolation })), traced])(
  "Blinn as an author's model gives the built-in one's pixels under %j",
  async (shading) => {
    const builtIn = await draw(modelled([undefined], shading, surfaceOf('tiles')));
    expect(countColors(builtIn)).toBeGreaterThan(100);
    expect(shareWithin(await draw(modelled([BLINN], shading, surfaceOf('tiles'))), builtIn, 1)).toBe(1);
  },
);

test("a material's model takes the place of the scene's", async () => {
  const own = await draw(modelled(['phong'], { model: 'toon' }));
  expect(shareWithin(own, await draw(modelled([undefined], { model: 'phong' })))).toBe(1);
});

test.each([
  ['plain', {}, {}],
  ['textured', { map: 'checker', specularMap: 'checker' }, {}],
  ['with no diffuse term', {}, { diffuse: false }],
])('the direct light of a traced scene with many models is the local picture: %s', async (_, maps, terms) => {
  const models = ['microfacet', BRUSHED, 'oren-nayar', authored('return vec3(0.2, 0.4, 0.1) * dot(n, l);'), 'phong'];
  const blocks = { source: 'checker', minFilter: 'nearest', magFilter: 'nearest' };
  const textures = Object.fromEntries(Object.keys(maps).map((slot) => [slot, blocks]));
  const objects = models.map((model, i) => ({
    geometry: 'sphere',
    material: { model, diffuse: 'peru', roughness: 0.4 + 0.1 * i, ...textures },
    position: [1.3 * (i % 3) - 1.3, i < 3 ? 0.65 : -0.65, 0],
    rotation: [0, 0, 40],
    scale: 0.6,
    castShadow: false,
  }));
  const scene = { objects, lights: lights.slice(0, 2), ambient: 'black' };
  const local = await draw({ ...scene, shading: { terms } });
  const global = await draw({ ...scene, shading: { ...traced, terms, bounces: 0, samples: 1 } });
  expect(shareWithin(global, local, 2)).toBeGreaterThan(0.99);
});

test.each(INTERPOLATIONS)('the tangent turns with its object under %s interpolation', async (interpolation) => {
  const material = { model: authored('return 0.5 + 0.5 * tangent;'), ambient: 'black' };
  const sheets = [0, 90].map((turn, i) => ({
    geometry: 'plane',
    material,
    rotation: [0, turn, 0],
    position: [2.2 * i - 1.1, 0, 0],
  }));
  const sun = { type: 'directional', direction: [0, -1, 0] };
  const image = await draw({ objects: sheets, lights: [sun], shading: { interpolation } });
  const rounded = (x) => pixelAt(image, x, 37).map((level) => Math.round(level / 127.5));
  expect([rounded(28), rounded(68)]).toEqual([
    [2, 1, 1, 2],
    [1, 1, 0, 2],
  ]);
});

test('a term that is off is gone, whatever the model makes of black coefficients', async () => {
  const behind = [{ type: 'directional', direction: [0, -0.6, 1] }];
  const matte = (model, terms) =>
    draw({ objects: [{ geometry: 'sphere', material: { model } }], lights: behind, shading: { terms } });
  expect(shareWithin(await matte('microfacet', { specular: false }), await matte('lambert'), 1)).toBe(1);
  const unlit = await matte(authored('return vec3(1.0);'), { diffuse: false });
  expect(shareWithin(unlit, await matte('lambert', { diffuse: false }))).toBe(1);
});

test.each([{}, traced])('changing a parameter compiles nothing under %j', async (shading) => {
  const grey = (source) => ({
    objects: [{ geometry: 'sphere', material: { ambient: 'black', model: authored('return vec3(source);', source) } }],
    lights: [{ type: 'directional', direction: [0, 0, -1] }],
    ambient: 'black',
    shading,
  });
  expect(centreOf(await draw(grey({ source: { value: 0.2 } })))[0]).toBe(51);
  const link = vi.spyOn(WebGL2RenderingContext.prototype, 'linkProgram');
  expect(centreOf(await draw(grey({ source: { value: 0.6 } })))[0]).toBe(153);
  expect(link).not.toHaveBeenCalled();
  link.mockRestore();
});

describe('sampleModel', () => {
  test('gives unclamped floats, for more directions than one draw holds', async () => {
    const samples = Array.from({ length: 9000 }, (_, i) => ({ ...HEAD_ON, l: [i / 1000, 0, 1], tangent: [0, 2, 1] }));
    const results = await sampleModel(
      { model: authored('return 100.0 * vec3(l.z, tangent.y, -bitangent.x);') },
      samples,
    );
    const errors = results.flatMap(([r, g, b], i) => [r - 100 / Math.hypot(i / 1000, 1), g - 100, b - 100]);
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-3);
  });

  test('gives nothing for a light behind, and nothing for no directions', async () => {
    const material = { model: authored('return vec3(1.0);') };
    expect(await sampleModel(material, [{ ...HEAD_ON, l: [0, 0, -1] }])).toEqual([[0, 0, 0]]);
    expect(await sampleModel(material, [])).toEqual([]);
  });

  test('names an endless loop', () =>
    expect(sampleModel({ model: ENDLESS }, [HEAD_ON])).rejects.toThrow('the model "Endless" ran out of steps'));
});

test('an endless loop ends in a message on a canvas, which recovers', async () => {
  const canvas = (model) => <LightingCanvas scene={{ objects: [{ material: { model } }] }} style={{ width: 120 }} />;
  const view = mount(canvas(ENDLESS));
  await expect.poll(() => view.host.textContent).toContain('ran out of steps');
  view.render(canvas(authored('vec3 sum; for (int i = 0; i < 3; i++) sum[i] = 0.3; return sum;')));
  await expect.poll(() => view.host.querySelector('[data-state=ready]'), { timeout: 10_000 }).not.toBeNull();
});

test.each([
  ['phong', MINNAERT],
  ['phong', BRUSHED],
  ['gouraud', BRUSHED],
])("the probe gives the drawn pixel of an author's model under %s interpolation", async (interpolation, model) => {
  const scene = {
    objects: [{ geometry: 'sphere', rotation: [0, 0, 50], material: { diffuse: 'peru', specular: '#222', model } }],
    shading: { interpolation },
  };
  const view = mount(<PixelProbe scene={scene} value={{ x: 0.5, y: 0.45 }} style={{ width: 240 }} />);
  await expect.poll(() => view.host.textContent, { timeout: 10_000 }).toContain('inputs');
  const { clientWidth: width, clientHeight: height } = view.host.querySelector('canvas');
  const drawn = pixelAt(await renderScene(scene, { width, height }), Math.floor(width / 2), Math.floor(0.45 * height));
  const told = /Pixel (\d+), (\d+), (\d+)/.exec(view.host.querySelector('.lw-verdict .lw-title').textContent).slice(1);
  expect(Math.max(...told.map((level, k) => Math.abs(level - drawn[k])))).toBeLessThanOrEqual(2);
});
