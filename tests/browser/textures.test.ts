import { renderScene } from 'react-lighting-widgets';
import { shadePoint } from 'react-lighting-widgets/core';
import { describe, expect, test } from 'vitest';
import { BLUE, draw, glow, GREEN, pixels, RED, wall, WHITE } from '../support/figures';
import { centreOf, countColors, levelsFrom, pixelAt, shareWithin } from '../support/pixels';

const BLACK = [0, 0, 0, 255];
const quadrants = pixels([RED, GREEN], [BLUE, WHITE]);
const sharp = { magFilter: 'nearest', minFilter: 'nearest' };
const row = (image, y, xs) => xs.map((x) => pixelAt(image, x, y));

describe('placement', () => {
  test.each([
    [{ repeat: [2, 1] }, [RED, GREEN, RED, GREEN]],
    [{ repeat: [2, 1], wrap: 'mirror' }, [RED, GREEN, GREEN, RED]],
    [{ repeat: [2, 1], wrap: 'clamp' }, [RED, GREEN, GREEN, GREEN]],
    [{ offset: [0.25, 0.5] }, [BLUE, WHITE, WHITE, BLUE]],
  ])('%j', async (options, expected) => {
    const image = await draw(wall(glow({ map: { source: quadrants, ...sharp, ...options } })));
    expect(row(image, 2, [2, 6, 10, 14])).toEqual(expected);
  });

  test('a mesh with no coordinates gets the image projected onto it', async () => {
    const geometry = { type: 'mesh', positions: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], indices: [0, 1, 2, 0, 2, 3] };
    const image = await draw(wall(glow({ map: { source: quadrants, ...sharp } }), { geometry, rotation: [0, 0, 0] }));
    expect([...row(image, 2, [2, 14]), ...row(image, 14, [2, 14])]).toEqual([RED, GREEN, BLUE, WHITE]);
  });

  test('a volume is read by position', async () => {
    const source = { width: 2, height: 1, depth: 2, data: [RED, GREEN, BLUE, WHITE].flat() };
    const block = (turn) => wall(glow({ map: { source, ...sharp } }), { geometry: 'cube', rotation: [0, turn, 0] });
    expect(row(await draw(block(0)), 8, [4, 12])).toEqual([BLUE, WHITE]);
    expect(row(await draw(block(180)), 8, [4, 12])).toEqual([GREEN, RED]);
  });
});

describe('filtering', () => {
  const floor = (filters) => ({
    objects: [{ geometry: 'plane', scale: 40, material: glow({ map: { source: 'checker', repeat: 20, ...filters } }) }],
    lights: [],
    camera: { position: [0.3, 1.5, 38], target: [-3, -1.6, 30], fov: 35 },
  });
  const [width, height, fine] = [128, 96, 12];
  const drawFloor = (filters, k = 1) =>
    renderScene(floor(filters), { width: k * width, height: k * height, antialias: false });

  /** The root mean square difference, in levels, from the mean of 12 × 12 samples in each pixel. */
  function distanceFrom(supersampled, image) {
    let squares = 0;
    for (let i = 0; i < width * height; i++) {
      let sum = 0;
      for (let k = 0; k < fine * fine; k++) {
        const [x, y] = [(i % width) * fine + (k % fine), Math.floor(i / width) * fine + Math.floor(k / fine)];
        sum += supersampled.data[4 * (y * width * fine + x)];
      }
      squares += (image.data[4 * i] - sum / fine ** 2) ** 2;
    }
    return Math.sqrt(squares / (width * height));
  }

  test('mipmaps remove the moiré of a receding floor, and anisotropy restores its detail', async () => {
    const truth = await drawFloor({ minFilter: 'linear' }, fine);
    const distances = [];
    for (const filters of [{ minFilter: 'nearest' }, {}, { anisotropy: 16 }])
      distances.push(distanceFrom(truth, await drawFloor(filters)));
    const [aliased, trilinear, anisotropic] = distances;
    expect(trilinear).toBeLessThan(0.5 * aliased);
    expect(anisotropic).toBeLessThan(0.8 * trilinear);
  });

  test('the six minification filters give six pictures', async () => {
    const pictures = new Set();
    for (const texel of ['nearest', 'linear']) {
      for (const levels of ['', '-mipmap-nearest', '-mipmap-linear'])
        pictures.add((await drawFloor({ minFilter: texel + levels })).data.join());
    }
    expect(pictures.size).toBe(6);
  });

  test('an image of odd size shrinks to its mean, in linear light under sRGB', async () => {
    const material = glow({ map: { source: pixels([BLACK, BLACK, WHITE]), repeat: 500 } });
    expect(centreOf(await draw(wall(material)))[0]).toBe(85);
    expect(centreOf(await draw(wall(material, {}, { shading: { gamma: 'srgb' } })))[0]).toBe(156);
  });

  test('an image wider than the GPU allows is drawn from a smaller level', async () => {
    const source = { width: 40_000, height: 1, data: new Uint8Array(160_000).map((_, i) => GREEN[i % 4]) };
    expect(centreOf(await draw(wall(glow({ map: { source } }))))).toEqual(GREEN);
  });
});

describe('a normal map', () => {
  // Tilted by 0.6 along +s and 0.2 along +t.
  const tilted = pixels([[204, 153, 255, 255]]);
  const normals = { shading: { view: 'normals' } };
  const normalAt = (image, x, y) =>
    pixelAt(image, x, y)
      .slice(0, 3)
      .map((byte) => byte / 127.5 - 1);
  const unit = (vector) => vector.map((value) => expect.closeTo(value / Math.hypot(...vector), 1.7));
  const mirroredUvs = {
    type: 'mesh',
    positions: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0],
    uvs: [1, 0, 0, 0, 0, 1, 1, 1],
    indices: [0, 1, 2, 0, 2, 3],
  };

  test.each([
    ['as given', {}, {}, [0.6, 0.2, 1]],
    ['with strength', { strength: 2 }, {}, [1.2, 0.4, 1]],
    ['green-down', { greenDown: true }, {}, [0.6, -0.2, 1]],
    ['repeated backwards', { repeat: [1, -1] }, {}, [0.6, -0.2, 1]],
    ['on mirrored coordinates', {}, { geometry: mirroredUvs, rotation: [0, 0, 0] }, [-0.6, 0.2, 1]],
    ['on a mirrored object', {}, { scale: [-1, 1, 1] }, [-0.6, 0.2, 1]],
    ['from behind', {}, { rotation: [90, 180, 0] }, [0.6, -0.2, 1]],
  ])('tilts the normal %s', async (_, options, object, expected) => {
    const image = await draw(wall({ normalMap: { source: tilted, ...options } }, object, normals));
    expect(normalAt(image, 5, 9)).toEqual(unit(expected));
  });

  test.each(['sphere', 'cube', 'plane', 'torus', 'cylinder', 'cone', 'teapot'])(
    'that is flat leaves the %s as it is',
    async (geometry) => {
      const scene = (material) => ({ objects: [{ geometry, material, rotation: [25, 170, 0] }], ...normals });
      const mapped = await draw(scene({ normalMap: { source: pixels([[128, 128, 255, 255]]) } }), 96);
      expect(shareWithin(mapped, await draw(scene({}), 96), 2)).toBe(1);
    },
  );

  test.each(['sphere', 'torus', 'cylinder', 'cone', 'teapot'])(
    'leaves no seam on the back of the %s',
    async (geometry) => {
      const material = { normalMap: { source: tilted } };
      const camera = { position: [0, 0, -5], target: [0, 0, 0], fov: 4 };
      const image = await draw({ objects: [{ geometry, material }], camera, ...normals }, 64);
      const [left, right] = row(image, 20, [31, 32]);
      expect(
        levelsFrom(
          left,
          right.map((byte) => byte / 255),
        ),
      ).toBeLessThanOrEqual(6);
    },
  );

  test('is ignored unless each pixel is lit', async () => {
    const scene = (material) => ({ objects: [{ material }], shading: { interpolation: 'gouraud' } });
    expect(shareWithin(await draw(scene({ normalMap: 'bricks' }), 48), await draw(scene({}), 48))).toBe(1);
  });
});

test('a specular map multiplies the highlight alone', async () => {
  const material = {
    diffuse: [0.2, 0.2, 0.2],
    specular: [0.4, 0.4, 0.4],
    specularMap: { source: pixels([[255, 0, 128, 255]]) },
  };
  const image = await draw(wall(material, {}, { lights: [{ type: 'directional', direction: [0, 0, -1] }] }));
  expect(centreOf(image)).toEqual([153, 51, 102, 255]);
});

test.each(['flat', 'gouraud', 'phong'])(
  'a ramp replaces the toon bands under %s interpolation',
  async (interpolation) => {
    const material = { diffuse: 'white', specular: 'black', ramp: { source: pixels([RED, GREEN, BLUE]) } };
    const under = (direction) =>
      wall(material, {}, { lights: [{ type: 'directional', direction }], shading: { model: 'toon', interpolation } });
    expect(centreOf(await draw(under([0, 0, -1])))).toEqual(BLUE);
    expect(centreOf(await draw(under([0, Math.sqrt(3), -1])))).toEqual(GREEN);
  },
);

test('a pattern has colours, and a normal map that agrees with the equation', async () => {
  const light = { type: 'directional', direction: [-1, -1, -1] };
  const material = { diffuse: 'white', specular: 'black', normalMap: 'tiles' };
  const [lit, normals] = await Promise.all(
    ['lit', 'normals'].map((view) => draw(wall(material, {}, { lights: [light], shading: { view } }), 256)),
  );
  const normal = pixelAt(normals, 3, 30)
    .slice(0, 3)
    .map((byte) => byte / 127.5 - 1);
  // A tile's left edge leans to the left.
  expect(normal[0]).toBeLessThan(-0.3);
  const { color } = shadePoint({
    position: [0, 0, 0],
    eye: [0, 0, 1],
    normal,
    material,
    lights: [light],
    ambient: 'black',
  });
  expect(levelsFrom(pixelAt(lit, 3, 30), color)).toBeLessThan(2.5);
  expect(countColors(await draw(wall(glow({ map: 'bricks' })), 64))).toBeGreaterThan(200);
});
