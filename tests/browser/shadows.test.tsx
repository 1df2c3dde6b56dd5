import { costOf } from '../support/spies';
import { LightingCanvas } from 'react-lighting-widgets';
import { shadePoint } from 'react-lighting-widgets/core';
import { waitForLighting } from 'react-lighting-widgets/testing';
import { describe, expect, test } from 'vitest';
import { scale } from '../../src/math/vec3';
import { draw, wall } from '../support/figures';
import { mountReady, shownColor } from '../support/mount';
import { centreOf, countPixels, levelsFrom, pixelAt, shareWithin } from '../support/pixels';

const white = { diffuse: 'white', specular: 'black' };
const floor = { geometry: 'plane', material: white, scale: 30 };
const from = (position) => ({
  directional: { type: 'directional', direction: scale(position, -1) },
  point: { type: 'point', position },
  spot: { type: 'spot', position, direction: scale(position, -1), cutoff: 50 },
  area: { type: 'area', position, direction: [0, -1, 0], width: 0.2, height: 0.2 },
});

/** Seen from straight above: x from −2 to 2 across the picture, and z likewise down it. */
const fromAbove = (objects, lights, shading) => ({
  objects,
  lights,
  ambient: 'black',
  camera: { position: [0, 20, 0], target: [0, 18, 0], fov: 90, projection: 'orthographic' },
  shading: { shadows: true, ...shading },
});

function scaled(scene, k) {
  const times = (value = 1) => (Array.isArray(value) ? scale(value, k) : value * k);
  const resize = (light) =>
    Object.fromEntries(
      Object.entries(light).map(([key, value]) => [key, /^(position|width|height)$/.test(key) ? times(value) : value]),
    );
  return {
    ...scene,
    objects: scene.objects.map((object) => ({ ...resize(object), scale: times(object.scale) })),
    lights: scene.lights.map(resize),
    camera: { ...resize(scene.camera), target: times(scene.camera.target) },
  };
}

const block = { geometry: 'cube', material: white, scale: 2 / 3, position: [0, 0.5, 0] };
const darkRun = (image, y) => [...Array(image.width).keys()].filter((x) => pixelAt(image, x, y)[0] === 0);

describe.each(['directional', 'point', 'spot', 'area'])('a %s light', (type) => {
  test.each([0.0025, 1, 250])('casts a shadow that starts at its object and ends in place, at scale %d', async (k) => {
    const image = await draw(scaled(fromAbove([floor, block], [from([-4, 5, 0])[type]]), k), 128);
    const run = darkRun(image, 64);
    // The block ends at x = 0.5, and its top edge is 1 above the floor.
    const tip = { directional: 1.3, point: 1.625, spot: 1.625, area: 1.6 }[type];
    expect(run[0]).toBe(80);
    expect(Math.abs(run.length - 32 * (tip - 0.5))).toBeLessThan(1.5);
  });

  test.each([5, 0.4])('leaves no acne on what it lights from a height of %d', async (height) => {
    const objects = [{ geometry: 'sphere', material: white, scale: 1.8 }];
    const picture = (shadows) => draw(fromAbove(objects, [from([-4, height, 1])[type]], { shadows }), 128);
    expect(shareWithin(await picture(true), await picture(false), 2)).toBeGreaterThan(0.999);
  });
});

test('a point light casts all round, with no crack between its faces', async () => {
  const posts = [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
    [0.7, 0.7],
    [-0.7, 0.7],
  ];
  const objects = [floor, ...posts.map(([x, z]) => ({ ...block, scale: [0.15, 1, 0.15], position: [x, 0.75, z] }))];
  const image = await draw(fromAbove(objects, [{ type: 'point', position: [0, 0.6, 0] }]), 128);
  for (const [x, z] of posts) expect(pixelAt(image, Math.round(64 + 54 * x), Math.round(64 + 54 * z))[0]).toBe(0);
  const unshadowed = await draw(
    fromAbove(objects, [{ type: 'point', position: [0, 0.6, 0] }], { shadows: false }),
    128,
  );
  for (let i = 4; i < 64; i += 3) expect(pixelAt(image, i, i)).toEqual(pixelAt(unshadowed, i, i));
});

test.each(['flat', 'gouraud', 'phong'])(
  'under %s interpolation a shadow falls between vertices, and changes nothing else',
  async (interpolation) => {
    const lights = [
      from([-4, 5, 0]).directional,
      { type: 'directional', direction: [0, -1, 0], color: [0, 0, 0.2], castShadow: false },
    ];
    const [on, off] = await Promise.all(
      [true, false].map((shadows) => draw(fromAbove([floor, block], lights, { shadows, interpolation }), 64)),
    );
    expect(pixelAt(on, 46, 32)).toEqual([0, 0, 51, 255]);
    expect(shareWithin(on, off)).toBeCloseTo(1 - 0.8 / 16, 2);
  },
);

test('eight lights cast at once, among others that do not', async () => {
  const ring = (n) => ({
    type: 'point',
    position: [4 * Math.cos(n * 0.785), 5, 4 * Math.sin(n * 0.785)],
    intensity: 0.1,
  });
  const lights = Array.from({ length: 12 }, (_, n) => ({
    ...ring(n),
    castShadow: n < 8,
    ...(n >= 8 && { color: 'blue' }),
  }));
  const lid = { ...floor, scale: 1.5, position: [0, 0.5, 0], material: { ...white, opacity: 0.001 } };
  for (const interpolation of ['gouraud', 'phong']) {
    const [red, , blue] = centreOf(await draw(fromAbove([floor, lid], lights, { interpolation })));
    expect([red, blue > 5]).toEqual([0, true]);
  }
  await expect(
    draw(
      fromAbove(
        [floor],
        lights.map((_, n) => ring(n)),
      ),
    ),
  ).rejects.toThrow('12 lights cast shadows, over the limit of 8');
});

test.each([
  ['the light', {}, {}, { castShadow: false }],
  ['the caster', {}, { castShadow: false }, {}],
  ['the receiver', { receiveShadow: false }, {}, {}],
])('%s can opt out', async (_, ofFloor, ofBlock, ofLight) => {
  const scene = fromAbove(
    [
      { ...floor, ...ofFloor },
      { ...block, ...ofBlock },
    ],
    [{ ...from([-4, 5, 0]).point, ...ofLight }],
  );
  expect(countPixels(await draw(scene, 32), (red) => red === 0)).toBe(0);
});

test('maps are redrawn for a moved light or object, and not for a camera or a material', async () => {
  const canvas = ({ x = 0, lamp = -4, eye = 0, material = 'gold' }) => (
    <LightingCanvas
      scene={{
        ...fromAbove(
          [floor, { ...block, material, position: [x, 0.5, 0] }],
          [from([lamp, 5, 0]).point, from([1, 5, 1]).directional],
        ),
        camera: { position: [eye, 4, 5] },
      }}
    />
  );
  const { render } = await mountReady(canvas({}));
  const drawsFor = async (change) => (await costOf(() => (render(canvas(change)), waitForLighting()))).draws;
  // The picture itself takes three: the block, and both sides of the floor.
  expect(await drawsFor({ eye: 1 })).toBe(3);
  expect(await drawsFor({ material: 'jade' })).toBe(3);
  expect(await drawsFor({ lamp: -3 })).toBe(4);
  expect(await drawsFor({ lamp: -3, x: 1 })).toBe(5);
});

test.each(['gouraud', 'phong'])(
  'under %s, suns and even spots cast the same beside a point light and a shaped spot, which change their shader',
  async (interpolation) => {
    const ball = { geometry: 'sphere', material: white, scale: 0.6, position: [1, 0.6, 1] };
    const lights = [
      { ...from([-4, 5, 0]).spot, color: 'red', cutoff: 15 },
      { ...from([2, 5, 3]).directional, color: 'lime' },
      { ...from([3, 4, -2]).spot, color: 'blue' },
    ];
    const dark = [from([0, 5, 0]).point, { ...from([0, 5, 0]).spot, exponent: 2 }].map((light) => ({
      ...light,
      intensity: 0,
    }));
    const picture = (all, shadows = true) => draw(fromAbove([floor, block, ball], all, { interpolation, shadows }), 96);
    const plain = await picture(lights);
    expect(shareWithin(plain, await picture(lights, false))).toBeLessThan(0.9);
    expect(shareWithin(plain, await picture([...dark, ...lights]), 1)).toBe(1);
  },
);

test('a spot that is thousands of times as far as the eye leaves no acne', async () => {
  const objects = [{ geometry: 'sphere', material: white, scale: 1.8 }];
  const camera = { position: [0, 5, 1], target: [0, 0, 0] };
  const picture = (shadows) => draw({ ...fromAbove(objects, [from([-8e3, 1e4, 2e3]).spot], { shadows }), camera }, 256);
  expect(shareWithin(await picture(true), await picture(false), 2)).toBeGreaterThan(0.999);
});

test('a floor starts to cast when the light goes under it, and stops when the light comes back', async () => {
  const objects = [floor, { geometry: 'sphere', material: white, position: [0, 1.5, 0] }];
  const sceneOf = (y) => ({
    ...fromAbove(objects, [from([0, y, 6]).point]),
    camera: { position: [0, 1.5, 6], target: [0, 1.5, 0] },
  });
  const { render, figure } = await mountReady(<LightingCanvas scene={sceneOf(2)} />);
  for (const y of [-2, 2, -1]) {
    render(<LightingCanvas scene={sceneOf(y)} />);
    await waitForLighting();
    expect(shownColor(figure())[0] > 0, `y = ${y}`).toBe(y > 0);
  }
});

describe('an area light', () => {
  test.each(['flat', 'phong'])(
    'is the average of point lights over its rectangle, under %s interpolation',
    async (interpolation) => {
      const light = {
        type: 'area',
        position: [0.5, 0.3, 1],
        direction: [0, 0, -1],
        width: 2,
        height: 1,
        attenuation: { linear: 0.5 },
      };
      const material = { diffuse: [0.8, 0.5, 0.2], shininess: 10 };
      const at = { position: [0, 0, 0], normal: [0, 0, 1], eye: [0, 0, 1], material, ambient: 'black' };
      const points = Array.from({ length: 256 }, (_, i) => ({
        type: 'point',
        position: [-0.5 + ((i % 16) + 0.5) / 8, -0.2 + ((i >> 4) + 0.5) / 16, 1],
        intensity: 1 / 256,
        attenuation: light.attenuation,
      }));
      const pixel = centreOf(await draw(wall(material, {}, { lights: [light], shading: { interpolation } }), 15));
      expect(levelsFrom(pixel, shadePoint({ ...at, lights: [light] }).color)).toBeLessThan(1);
      expect(levelsFrom(pixel, shadePoint({ ...at, lights: points }).color)).toBeLessThan(1);
    },
  );

  test('has an umbra, and a penumbra that brightens evenly', async () => {
    // A roof over x < 0, halfway up to a light 2 wide: the penumbra runs from x = −1 to 1.
    const roof = { ...floor, scale: 3, position: [-3, 2, 0], material: { ...white, opacity: 0.001 } };
    const light = { type: 'area', position: [0, 4, 0], direction: [0, -1, 0], width: 2, height: 0.5 };
    const [on, off] = await Promise.all(
      [true, false].map((shadows) => draw(fromAbove([floor, roof], [light], { shadows }), 64)),
    );
    for (const x of [4, 12, 20, 26, 32, 38, 44, 52, 60]) {
      const seen = Math.min(Math.max((x + 0.5 - 16) / 32, 0), 1);
      expect(Math.abs(pixelAt(on, x, 32)[0] / pixelAt(off, x, 32)[0] - seen), `x = ${x}`).toBeLessThan(0.04);
    }
  });
});

test.each(['flat', 'gouraud', 'phong'])(
  'under %s, four kinds of light look the same as a list or a table, and in eye or world space',
  async (interpolation) => {
    const kinds = Object.values(from([1, 3, 2])).map((light, n) => ({
      ...light,
      color: ['red', 'lime', 'blue', 'white'][n],
      intensity: 0.5,
    }));
    const padded = [...kinds, ...Array(3).fill({ ...kinds[0], intensity: 0 })];
    const torus = { geometry: { type: 'torus', segments: 16 }, material: 'silver', rotation: [40, 0, 20] };
    const picture = (lights, shadows) =>
      draw({ objects: [{ ...torus, receiveShadow: false }], lights, shading: { interpolation, shadows } });
    const plain = await picture(kinds, false);
    expect(countPixels(plain, (red) => red > 100)).toBeGreaterThan(20);
    // Shadows move the shaders to world space, and seven lights go in a table.
    for (const [lights, shadows] of [
      [padded, false],
      [kinds, true],
      [padded, true],
    ]) {
      expect(shareWithin(await picture(lights, shadows), plain, 1)).toBeGreaterThan(0.998);
    }
  },
);
