import { LightingCanvas, PixelProbe } from 'react-lighting-widgets';
import { parseScene, probeScene, serializeScene } from 'react-lighting-widgets/core';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { describe, expect, test } from 'vitest';
import { pngOf } from '../support/devices';
import { BLUE, draw, glow, GREEN, pixels, RED, wall, WHITE } from '../support/figures';
import { mountReady } from '../support/mount';
import { pixelAt } from '../support/pixels';

const BLACK = [0, 0, 0, 255];
const sharp = (source, options) => ({ source, magFilter: 'nearest', ...options });

/** Solid red on the left, and green with this alpha on the right. */
const halves = (alpha) => sharp(pixels([RED, [0, 255, 0, alpha]]));

const traced = (scene, samples = 1) => ({
  ...scene,
  shading: { ...scene.shading, illumination: 'global', bounces: 0, samples },
});

/** Some pixels of a 16 × 16 picture, as each of the three ways of making them gives them. */
const WAYS = {
  drawn: async (scene, places) => draw(scene).then((image) => places.map((place) => pixelAt(image, ...place))),
  traced: (scene, places) => WAYS.drawn(traced(scene), places),
  probed: (scene, places) =>
    Promise.all(
      places.map(async ([x, y]) => {
        const probe = await probeScene(scene, { x, y, width: 16, height: 16 });
        return probe ? [...probe.color.map((value) => Math.round(255 * value)), 255] : undefined;
      }),
    ),
};

const SIDES = [
  [3, 8],
  [12, 8],
];

/** A wall in front of a blue one. */
function beforeBlue(material, object, scene) {
  const [front] = wall(material, object).objects;
  const [behind] = wall(glow({ emission: 'blue' }), { position: [0, 0, -1] }).objects;
  return wall({}, {}, { objects: [front, behind], ...scene });
}

/** A white wall, and a screen beside the picture that shades it from a slanting sun. */
const screened = (material, object, light) =>
  wall(
    {},
    {},
    {
      objects: [
        wall({ diffuse: 'white', specular: 'black' }).objects[0],
        wall(material, { position: [3, 0, 0.75], ...object }).objects[0],
      ],
      lights: [{ type: 'directional', direction: [-4, 0, -1], intensity: 9, ...light }],
      shading: { shadows: true },
    },
  );

describe.each(Object.entries(WAYS))('%s', (_, look) => {
  test('a mask cuts holes where alpha × opacity is below the cutoff, and is solid elsewhere', async () => {
    const masked = (alpha, extra) => look(beforeBlue(glow({ map: halves(alpha), alphaMode: 'mask', ...extra })), SIDES);
    expect(await masked(120)).toEqual([RED, BLUE]);
    expect(await masked(135)).toEqual([RED, GREEN]);
    expect(await masked(135, { opacity: 0.8 })).toEqual([RED, BLUE]);
    expect(await masked(30, { alphaCutoff: 0.1 })).toEqual([RED, GREEN]);
    expect(await masked(0, { map: undefined, opacity: 0.6 })).toEqual([WHITE, WHITE]);
  });

  test('the far side of a closed cut-out shows through its holes', async () => {
    const material = glow({ map: halves(0), alphaMode: 'mask' });
    const cube = {
      geometry: 'cube',
      rotation: [0, 0, 0],
      position: [0, 0, -1],
      backMaterial: glow({ emission: 'blue' }),
    };
    expect(
      await look(wall(material, cube), [
        [5, 8],
        [10, 8],
      ]),
    ).toEqual([RED, BLUE]);
  });

  test("an opaque material keeps a clear texel's colour, and one with no mode whitens it", async () => {
    const map = sharp(await pngOf([RED, [0, 255, 0, 0]]));
    expect(await look(beforeBlue(glow({ map, alphaMode: 'opaque' })), SIDES)).toEqual([RED, GREEN]);
    expect(await look(beforeBlue(glow({ map })), SIDES)).toEqual([RED, WHITE]);
  });

  test('a one-sided surface is seen from the front alone, mirrored or not', async () => {
    const material = glow({ emission: 'red', doubleSided: false });
    for (const scale of [1, [-1, 1, 1]]) {
      expect(await look(beforeBlue(material, { scale }), SIDES)).toEqual([RED, RED]);
      expect(await look(beforeBlue(material, { scale, rotation: [-90, 0, 0] }), SIDES)).toEqual([BLUE, BLUE]);
    }
  });

  test('light passes through holes, and through a one-sided surface from behind', async () => {
    for (const alphaMode of ['mask', 'blend']) {
      expect(await look(screened({ map: halves(0), alphaMode }), SIDES)).toEqual([BLACK, WHITE]);
    }
    expect(await look(screened({ map: halves(0) }), SIDES)).toEqual([BLACK, BLACK]);
    for (const scale of [1, [-1, 1, 1]]) {
      expect(await look(screened({ doubleSided: false }, { scale }), SIDES)).toEqual([BLACK, BLACK]);
      expect(await look(screened({ doubleSided: false }, { scale, rotation: [-90, 0, 0] }), SIDES)).toEqual([
        WHITE,
        WHITE,
      ]);
    }
  });

  test.each(['phong', 'gouraud'])(
    'an emission map glows whatever the colour map is, under %s',
    async (interpolation) => {
      const material = glow({
        emission: [1, 1, 0.2],
        emissionMap: sharp(pixels([RED, BLUE])),
        map: sharp(pixels([BLACK])),
      });
      const scene = wall(material, {}, { shading: { interpolation } });
      expect(await look(scene, SIDES)).toEqual([RED, [0, 0, 51, 255]]);
      expect(await look({ ...scene, shading: { terms: { emission: false } } }, SIDES)).toEqual([BLACK, BLACK]);
    },
  );

  test('a texture is read at (s, t) stretched, turned and shifted, and wraps along each axis its own way', async () => {
    const source = pixels([RED, GREEN], [BLUE, WHITE]);
    const corners = (options) =>
      look(wall(glow({ map: sharp(source, options) })), [
        [2, 2],
        [13, 2],
        [2, 13],
        [13, 13],
      ]);
    // (s, t) goes to (1 − t, s).
    expect(await corners({ rotation: 90, offset: [1, 0] })).toEqual([BLUE, RED, WHITE, GREEN]);
    expect(await corners({ rotation: 90, offset: [1, 0], repeat: [0.5, 1] })).toEqual([BLUE, BLUE, WHITE, WHITE]);
    expect(await corners({ offset: [1, 1], wrapT: 'clamp' })).toEqual([RED, GREEN, RED, GREEN]);
    expect(await corners({ offset: [1, 1], wrap: 'clamp', wrapT: 'mirror' })).toEqual([WHITE, WHITE, GREEN, GREEN]);
  });

  test('a normal map turns with its image', async () => {
    const lit = (rotation, direction) => {
      const normalMap = { source: pixels([[255, 128, 128, 255]]), rotation };
      const lights = [{ type: 'directional', direction, intensity: 2 }];
      return look(wall({ diffuse: 'white', specular: 'black', normalMap }, {}, { lights }), [[8, 8]]);
    };
    // Turned by 90°, s grows down the wall.
    expect([await lit(90, [0, 1, -0.3]), await lit(90, [0, -1, -0.3])]).toEqual([[WHITE], [BLACK]]);
  });
});

test('blending multiplies opacity by the alpha of the map', async () => {
  const scene = beforeBlue(glow({ map: halves(102), alphaMode: 'blend', opacity: 0.5 }));
  const near = (color, digits) => color.map((value) => expect.closeTo(value, digits));
  const expected = (digits) => [near([128, 0, 128, 255], digits), near([0, 51, 204, 255], digits)];
  expect(await WAYS.drawn(scene, SIDES)).toEqual(expected(-0.4));
  expect(await WAYS.probed(scene, SIDES)).toEqual(expected(-0.4));
  expect(await WAYS.drawn(traced(scene, 256), SIDES)).toEqual(expected(-1));
});

test('a light is kept in by walls that face it, and by none that face away', async () => {
  const inside = (sign) => {
    const box = { type: 'mesh', ...INWARD };
    const objects = [
      wall({ diffuse: 'white', specular: 'black' }, { scale: 9 }).objects[0],
      ...[0, 0.1].map((z) => ({
        geometry: sign > 0 ? box : 'cube',
        scale: 0.2 + z,
        position: [0, 0, 2],
        material: { doubleSided: false },
      })),
    ];
    const lights = [{ type: 'point', position: [0, 0, 2], intensity: 9 }];
    const camera = { position: [0, 0, 1], target: [0, 0, 0], fov: 160, projection: 'orthographic' };
    return WAYS.drawn(wall({}, {}, { objects, lights, camera, shading: { shadows: true } }), [
      [8, 8],
      [1, 8],
      [14, 8],
      [8, 1],
      [8, 14],
    ]);
  };
  expect([await inside(1), await inside(-1)]).toEqual([Array(5).fill(BLACK), Array(5).fill(WHITE)]);
});

/** An octahedron whose fronts face its centre. */
const INWARD = {
  positions: [1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1],
  indices: [0, 4, 2, 2, 4, 1, 1, 4, 3, 3, 4, 0, 2, 5, 0, 1, 5, 2, 3, 5, 1, 0, 5, 3],
};

test('a shadow follows its cut-out as the material changes', async () => {
  const canvas = (alphaCutoff) => (
    <LightingCanvas scene={screened({ map: halves(128), alphaMode: 'mask', alphaCutoff })} />
  );
  const { figure, render } = await mountReady(canvas(0.4), { style: 'width: 40px' });
  const right = () => pixelAt(readPixels(figure()), 28, 15);
  expect(right()).toEqual(BLACK);
  render(canvas(0.6));
  await waitForLighting();
  expect(right()).toEqual(WHITE);
});

test('the probe shows an emission map in its working, and the fields are saved', async () => {
  const material = glow({
    emissionMap: { source: 'checker', rotation: 30, wrapT: 'mirror' },
    alphaMode: 'mask',
    alphaCutoff: 0.2,
    doubleSided: false,
  });
  const { host } = await mountReady(<PixelProbe scene={wall(material)} />, { style: 'width: 400px' });
  await expect.poll(() => host.textContent).toContain('emissionMap');
  expect(parseScene(serializeScene(wall(material), { format: 'link' })).objects[0].material).toEqual(material);
});
