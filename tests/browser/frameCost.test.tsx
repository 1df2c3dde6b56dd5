import { afterDraw, census, costOf, loseContext } from '../support/spies';
import { LightingCanvas, renderScene } from 'react-lighting-widgets';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { GL, wrap } from '../support/devices';
import { BLUE, draw, GREEN, RED } from '../support/figures';
import { frames, glowing, mountReady, shownColor } from '../support/mount';
import { countColors, pixelAt, shareWithin } from '../support/pixels';

const white = { diffuse: 'white', specular: 'black' };
const floor = { geometry: 'plane', material: white, scale: 30 };
const crowd = (count, materialOf = () => 'gold', geometryOf = () => 'cube') =>
  Array.from({ length: count }, (_, i) => ({
    geometry: geometryOf(i),
    material: materialOf(i),
    position: [0.5 * (i % 7) - 1.5, 0.2, 0.5 * Math.floor(i / 7) - 1.5],
    rotation: [0, 13 * i, 9 * i],
    scale: [0.2, 0.1, i % 2 ? 0.15 : -0.15],
  }));

test.each(['flat', 'gouraud', 'phong'])(
  'under %s, objects that look alike are one draw, and the same pixels',
  async (interpolation) => {
    const sceneOf = (materialOf) => ({ objects: crowd(28, materialOf), shading: { interpolation, shadows: true } });
    const alike = sceneOf(() => ({ shininess: 30 }));
    const { render, figure } = await mountReady(<LightingCanvas scene={alike} />);
    // The mirrored ones, and the others.
    const turn = () => (render(<LightingCanvas scene={alike} camera={{ fov: 36 }} />), waitForLighting());
    expect(await costOf(turn)).toMatchObject({ draws: 2, uploads: 0, links: 0 });
    const unlike = { ...sceneOf((i) => ({ shininess: 30 + i * 1e-9 })), camera: { fov: 36 } };
    expect(shareWithin(readPixels(figure()), await renderScene(unlike, { width: 200, height: 150 }))).toBe(1);
  },
);

describe('a crowd', () => {
  const SIZE = { width: 200, height: 150 };
  // Teapots are open, so both of their sides are drawn. Materials that differ by a hair keep objects out of a crowd.
  const sceneOf = (type, hair, { mirror = 1, ...rest } = {}) => ({
    objects: crowd(35, (i) => ({ shininess: 30 + i * hair })).map((object) => ({
      ...object,
      geometry: { type, segments: 8 },
      rotation: [20, 30, 0],
      scale: [0.2, 0.15, 0.2 * mirror],
    })),
    ...rest,
  });

  test.each([
    ['sphere', {}],
    ['teapot', { mirror: -1, shading: { shadows: true } }],
    ['torus', { camera: { projection: 'orthographic' }, shading: { interpolation: 'gouraud' } }],
    ['plane', { camera: { position: [0, -3, 4] }, lights: [{ type: 'point', position: [0, -1, 1] }] }],
    ['cone', { shading: { interpolation: 'flat' } }],
  ])('of the shape %s looks like the same objects drawn one by one', async (type, options) => {
    const [joined, apart] = [0, 1e-9].map((hair) => renderScene(sceneOf(type, hair, options), SIZE));
    expect(countColors(await apart)).toBeGreaterThan(10);
    expect(shareWithin(await joined, await apart)).toBe(1);
  });

  test('sends only the triangles that may show, and follows each camera', async () => {
    const scene = sceneOf('sphere', 0);
    const sent = [];
    const note = (_, [, count]) => sent.push(count / 3);
    afterDraw.add(note);
    onTestFinished(() => afterDraw.delete(note));
    const views = (eyes, intensity = 1) =>
      eyes.map((position, key) => (
        <LightingCanvas key={key} scene={{ ...scene, lights: [{ ...lamp, intensity }] }} camera={{ position }} />
      ));
    const lamp = { type: 'directional', direction: [0, -1, 0] };
    const { render, figure, unmount } = await mountReady(views([[0, 4, 9]]));
    // A sphere of 8 segments has 48.
    expect(sent.at(-1)).toBeLessThan(36);
    expect((await costOf(() => (render(views([[0, 4, 9]], 0.5)), waitForLighting()))).uploads).toBe(0);

    const eyes = [
      [0, 4, -9],
      [9, 4, 0],
    ];
    render(views(eyes));
    await waitForLighting();
    for (const [n, position] of eyes.entries()) {
      const apart = await renderScene(sceneOf('sphere', 1e-9, { lights: [lamp], camera: { position } }), SIZE);
      expect(shareWithin(readPixels(figure(n)), apart)).toBe(1);
    }
    unmount();
    await expect.poll(() => census().objects, { timeout: 10_000 }).toBe(0);
  });
});

test("an area light's maps take few draws, and are the same however many tiles a draw fills", async () => {
  const lights = [{ type: 'area', position: [0.2, 0.6, 0.1], direction: [0, -1, 0], width: 0.3, height: 0.3 }];
  const cube = { type: 'cube', segments: 1 };
  // Meshes that differ by a hair cannot share a draw.
  const unique = (i) => ({ type: 'mesh', positions: [-1, 0, 1, 1, 0, 1, 0, 0, -1 - 1e-6 * i] });
  const picture = (geometryOf) =>
    draw({ objects: [floor, ...crowd(49, undefined, geometryOf)], lights, shading: { shadows: true } }, 40);
  const [shared, apart] = [await picture(() => unique(0)), await picture(unique)];
  expect([countColors(shared) > 50, shareWithin(shared, apart, 2) > 0.995]).toEqual([true, true]);
  for (const geometryOf of [() => cube, (i) => unique(i + 50)]) {
    expect((await costOf(() => picture(geometryOf))).draws).toBeLessThan(400);
  }
});

test('a penumbra has no steps', async () => {
  const roof = { ...floor, scale: 3, position: [-3, 2, 0], material: { opacity: 0.001 } };
  const image = await renderScene(
    {
      // Turned so that its edge runs along rows of the light's points, whose shadows then fall together.
      objects: [floor, { ...roof, rotation: [0, 23.2, 0], position: [-2.757, 2, 1.182] }],
      lights: [{ type: 'area', position: [0, 4, 0], direction: [0, -1, 0] }],
      ambient: 'black',
      camera: { position: [0, 1, 0], target: [0, 0, 0], fov: 0.5, projection: 'orthographic' },
      shading: { shadows: true },
    },
    { width: 256, height: 2, antialias: false },
  );
  const row = Array.from({ length: 256 }, (_, x) => pixelAt(image, x, 0)[0]);
  expect(Math.abs(row[255] - row[0])).toBeGreaterThan(220);
  expect(Math.max(...row.slice(1).map((value, x) => Math.abs(value - row[x])))).toBeLessThanOrEqual(3);
});

test('while a shader links in the background the old picture stays, and the page is not asked to wait', async () => {
  const { figure, render } = await mountReady(<LightingCanvas scene={glowing('red')} />);
  const COMPLETION_STATUS_KHR = 0x91b1;
  let isLinked = false;
  const asked = new Set();
  wrap(GL, 'getExtension', (original, [name]) =>
    name === 'KHR_parallel_shader_compile' ? { COMPLETION_STATUS_KHR } : original(),
  );
  wrap(
    GL,
    'getProgramParameter',
    (original, [, name]) => (asked.add(name), name === COMPLETION_STATUS_KHR ? isLinked : original()),
  );
  render(<LightingCanvas scene={glowing('blue')} shading={{ gamma: 'srgb', overflow: 'mark' }} />);
  await frames(4);
  expect([figure().dataset.state, shownColor(figure()), [...asked]]).toEqual(['loading', RED, [COMPLETION_STATUS_KHR]]);
  isLinked = true;
  await waitForLighting();
  expect(shownColor(figure())).toEqual(BLUE);

  // A link that was under way is forgotten with its context.
  isLinked = false;
  render(<LightingCanvas scene={glowing('lime')} shading={{ overflow: 'mark' }} />);
  await frames(2);
  await loseContext().noticed;
  isLinked = true;
  await waitForLighting();
  expect(shownColor(figure())).toEqual(GREEN);

  // Printing cannot wait.
  isLinked = false;
  render(<LightingCanvas scene={glowing('red')} shading={{ gamma: 'srgb', overflow: 'compress' }} />);
  dispatchEvent(new Event('beforeprint'));
  expect(figure().dataset.state).toBe('ready');
});

test('canvases of two shapes take turns without resizing the drawing buffer', async () => {
  const sizes = [
    { width: 90, height: 30 },
    { width: 30, height: 90 },
  ];
  const scene = (fov) => ({ background: 'transparent', camera: { fov } });
  const both = (fov) => sizes.map((style, key) => <LightingCanvas key={key} style={style} scene={scene(fov)} />);
  const { render, figure } = await mountReady(both(30));
  // The buffer shrinks by the clock, which is stopped.
  const spies = [vi.spyOn(performance, 'now').mockReturnValue(performance.now())];
  const turn = (fov) => (render(both(fov)), dispatchEvent(new Event('beforeprint')));
  turn(31);
  spies.push(...['width', 'height'].map((side) => vi.spyOn(HTMLCanvasElement.prototype, side, 'set')));
  turn(32);
  const resizes = spies.slice(1).map(({ mock }) => mock.calls.length);
  spies.forEach((spy) => spy.mockRestore());
  expect(resizes).toEqual([0, 0]);
  for (const n of [0, 1]) expect(shareWithin(readPixels(figure(n)), await renderScene(scene(32), sizes[n]), 1)).toBe(1);
});

test("a picture's bytes do not depend on how large the drawing buffer is", async () => {
  // Nothing is larger, so this one fills the buffer.
  const size = { width: 700, height: 500 };
  const scene = { objects: [{ geometry: 'cube' }] };
  const first = await renderScene(scene, size);
  await renderScene({ objects: [] }, { width: 720, height: 520 });
  expect(shareWithin(await renderScene(scene, size), first)).toBe(1);
});

test('a mesh that is flattened and uploaded over several frames is drawn whole', async () => {
  const plane = (segments) => ({
    objects: [{ geometry: { type: 'plane', segments } }],
    lights: [{ type: 'directional', direction: [0, -1, 0] }],
    shading: { interpolation: 'flat', model: 'lambert' },
  });
  expect(shareWithin(await draw(plane(256), 48), await draw(plane(1), 48))).toBeGreaterThan(0.998);
});
