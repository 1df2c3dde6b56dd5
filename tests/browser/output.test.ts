import { describe, expect, test } from 'vitest';
import { toDisplay } from '../../src/lighting/output';
import { LEVEL_COLORS } from '../../src/textures/levelColors';
import { draw, glow, pixels, wall } from '../support/figures';
import { centreOf, countPixels, levelsFrom, pixelAt, shareWithin } from '../support/pixels';

const glass = (emission) => glow({ emission, opacity: 0.5 });
const side = { position: [0, 0, 5], target: [0, 0, 0], projection: 'orthographic' };
const viewed = (objects, extra) => ({ objects, lights: [], background: 'black', camera: side, ...extra });

/** Half-clear layers over black, nearest first. */
const through = (...layers) => [0, 1, 2].map((k) => layers.reduce((sum, color, i) => sum + color[k] / 2 ** (i + 1), 0));
const [R, G, B] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

describe('translucency', () => {
  const two = { material: glass(R), backMaterial: glass(G) };

  test.each([
    ['a sphere shows its far side', [{ geometry: 'sphere', ...two }], [R, G]],
    ['a ring seen edge-on has four layers in order', [{ geometry: 'torus', ...two }], [R, G, R, G]],
    [
      'one object lies inside another',
      [
        { geometry: 'cube', ...two },
        { geometry: 'sphere', scale: 0.5, material: glass(B) },
      ],
      [R, B, B, G],
    ],
    [
      'near objects are drawn last',
      [
        { geometry: 'cube', position: [0, 0, 2], ...two },
        { geometry: 'cube', material: glass(B) },
      ],
      [R, G, B, B],
    ],
  ])('%s', async (_, objects, layers) => {
    for (const interpolation of ['flat', 'phong']) {
      const image = await draw(viewed(objects, { shading: { interpolation } }), 33);
      expect(levelsFrom(centreOf(image), through(...layers))).toBeLessThan(1.5);
    }
  });

  test('an opaque inside shows through a clear outside', async () => {
    const image = await draw(viewed([{ geometry: 'sphere', material: glass(R), backMaterial: glow({ emission: G }) }]));
    expect(levelsFrom(centreOf(image), [0.5, 0.5, 0])).toBeLessThan(1);
  });

  test('over a transparent background, the page shows through', async () => {
    expect(centreOf(await draw(wall(glass(R), {}, { background: 'transparent' })))).toEqual([255, 0, 0, 128]);
  });
});

describe.each(['flat', 'gouraud', 'phong'])('under %s interpolation', (interpolation) => {
  test.each([
    [{ gamma: 'srgb' }, [0.5, 0.002, 2], [188, 7, 255]],
    [{ overflow: 'compress' }, [0.5, 1, 3], [128, 223, 249]],
    [{ overflow: 'mark' }, [0.2, 1.1, 0], [255, 0, 255]],
    [{ overflow: 'mark' }, [0.2, 1, 0], [51, 255, 0]],
  ])('%j shows %j as %j', async (shading, emission, expected) => {
    const image = await draw(wall(glow({ emission }), {}, { shading: { ...shading, interpolation } }));
    expect(centreOf(image).slice(0, 3)).toEqual(expected);
    expect(levelsFrom(expected, toDisplay(emission, shading))).toBeLessThanOrEqual(0.5);
  });
});

test('under sRGB, a colour map in full light comes out as it went in', async () => {
  const texel = [200, 90, 10, 255];
  expect(
    centreOf(await draw(wall(glow({ map: { source: pixels([texel]) } }), {}, { shading: { gamma: 'srgb' } }))),
  ).toEqual(texel);
});

describe('diagnostic views', () => {
  const inView = (view, material = {}, object) => draw(wall(material, object, { shading: { view } }));

  test('unlit is the diffuse colour times the map', async () => {
    const map = { source: pixels([[255, 128, 0, 255]]) };
    expect(centreOf(await inView('unlit', { diffuse: [0.2, 1, 1], map }))).toEqual([51, 128, 0, 255]);
  });

  test('uv is s in red and t in green', async () => {
    expect(levelsFrom(pixelAt(await inView('uv'), 3, 3), [3.5 / 16, 12.5 / 16, 0])).toBeLessThan(1);
  });

  test('depth runs from white at the nearest point to black at the farthest', async () => {
    const image = await inView('depth', {}, { rotation: [45, 0, 0], scale: [1, 1, Math.SQRT2] });
    expect([1, 14].map((y) => pixelAt(image, 8, y)[0])).toEqual([24, 231]);
  });

  test.each([0, 2, 5])('mipmap shows level %i', async (level) => {
    const source = { width: 16, height: 16, data: Array(1024).fill(255) };
    const image = await inView('mipmap', { map: { source, repeat: 2 ** level } });
    expect(levelsFrom(centreOf(image), LEVEL_COLORS[level])).toBeLessThan(1);
  });
});

describe('overlays', () => {
  const black = glow({ emission: 'black' });
  const lit = (r, g) => g > 0;

  test('a wireframe outlines quads, without their diagonals', async () => {
    const object = { geometry: { type: 'plane', segments: 2 }, scale: 2, overlays: { wireframe: true } };
    const image = await draw(wall(black, object), 33);
    expect(countPixels(image, lit)).toBe(33 + 32);
    expect(pixelAt(image, 16, 3)[1]).toBeGreaterThan(200);
  });

  test.each([
    ['faceNormals', [16]],
    ['vertexNormals', [8, 24]],
  ])('%s stand on the surface', async (kind, columns) => {
    const image = await draw(wall(black, { rotation: [0, 0, 0], scale: 16 / 33, overlays: { [kind]: true } }), 33);
    const marked = (y) => [...Array(33).keys()].filter((x) => lit(...pixelAt(image, x, y)));
    expect([marked(15), marked(17)]).toEqual([columns, []]);
  });

  test('lines behind the surface are hidden', async () => {
    const ball = { geometry: 'sphere', material: black };
    const hidden = {
      geometry: 'cube',
      scale: 0.3,
      position: [0, 0, -3],
      material: black,
      overlays: { wireframe: true },
    };
    expect(shareWithin(await draw(viewed([ball, hidden]), 64), await draw(viewed([ball]), 64))).toBe(1);
  });
});
