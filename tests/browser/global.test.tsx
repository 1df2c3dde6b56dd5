import { afterDraw, census, costOf, loseContext } from '../support/spies';
import { LightingCanvas, renderScene } from 'react-lighting-widgets';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cornellBox, stillLife, surfaceOf } from '../../stories/parts/scenes';
import { draw, glow, wall } from '../support/figures';
import { mount, mountReady, shownColor } from '../support/mount';
import { centreOf, countPixels, pixelAt, shareWithin } from '../support/pixels';

const matte = (diffuse, extra) => ({ diffuse, specular: 'black', ...extra });
const traced = (scene, shading) => ({ ...scene, shading: { ...scene.shading, illumination: 'global', ...shading } });

/** 2% of full scale. */
const LEVELS = 5;

function meanOf(image, left, top, size = 4) {
  const cells = Array.from({ length: size * size }, (_, i) =>
    pixelAt(image, left + (i % size), top + Math.floor(i / size)),
  );
  return [0, 1, 2].map((k) => cells.reduce((sum, cell) => sum + cell[k], 0) / cells.length);
}

describe('a canvas', () => {
  const scene = (samples) => traced(cornellBox, { samples });
  const style = 'width: 64px';

  // First, while no earlier call of renderScene holds anything.
  test('shows a preview at once, shows its progress, is ready only at the end, and then rests', async () => {
    const { figure, render } = mount(<LightingCanvas scene={scene(48)} />, { style });
    await expect.poll(() => figure().querySelector('progress'), { interval: 1, timeout: 30_000 }).not.toBeNull();
    expect([figure().dataset.state, shownColor(figure())[3]]).toEqual(['loading', 255]);
    await expect.poll(() => figure().dataset.state, { timeout: 50_000 }).toBe('ready');
    await expect.poll(() => figure().querySelector('progress')).toBeNull();
    expect(await costOf(() => {})).toMatchObject({ draws: 0, frames: 0 });
    render(null);
    expect(census().objects).toBe(0);
  });

  test('gives the same bytes however its work is sliced, printed or interrupted', async () => {
    const expected = await renderScene(scene(12), { width: 64, height: 48 });
    const { figure, render } = await mountReady(<LightingCanvas scene={scene(12)} />, { style });
    expect(shareWithin(readPixels(figure()), expected)).toBe(1);

    render(<LightingCanvas scene={scene(13)} />);
    render(<LightingCanvas scene={scene(12)} />);
    dispatchEvent(new Event('beforeprint'));
    expect(shareWithin(readPixels(figure()), expected)).toBe(1);

    let draws = 0;
    const loseMidway = (gl) => ++draws === 20 && loseContext(gl);
    afterDraw.add(loseMidway);
    onTestFinished(() => afterDraw.delete(loseMidway));
    render(<LightingCanvas key="again" scene={scene(12)} />);
    await waitForLighting();
    expect([draws > 20, shareWithin(readPixels(figure()), expected)]).toEqual([true, 1]);
  });

  test('goes on between frames, so slow ones do not slow it', async () => {
    const { figure } = mount(<LightingCanvas scene={scene(16)} />, { style });
    await expect.poll(() => figure().querySelector('progress'), { interval: 1, timeout: 30_000 }).not.toBeNull();
    const spy = vi.spyOn(window, 'requestAnimationFrame').mockReturnValue(0);
    onTestFinished(() => spy.mockRestore());
    await expect.poll(() => figure().dataset.state, { timeout: 50_000 }).toBe('ready');
  });

  test('that never finishes starves no other', async () => {
    const both = (color) => [
      <LightingCanvas key="a" scene={scene(65_536)} />,
      <LightingCanvas key="b" scene={wall(glow({ emission: color }))} />,
    ];
    const { figure, render } = mount(both('red'), { style });
    await expect.poll(() => figure().querySelector('progress'), { timeout: 30_000 }).not.toBeNull();
    render(both('blue'));
    await expect.poll(() => shownColor(figure(1)), { timeout: 30_000 }).toEqual([0, 0, 255, 255]);
    expect(figure(0).dataset.state).toBe('loading');
  });

  test('with no float render targets says so', async () => {
    const { getExtension } = WebGL2RenderingContext.prototype;
    const spy = vi.spyOn(WebGL2RenderingContext.prototype, 'getExtension').mockImplementation(function (name) {
      return name === 'EXT_color_buffer_float' ? null : getExtension.call(this, name);
    });
    onTestFinished(() => spy.mockRestore());
    mount(<LightingCanvas scene={scene(4)} />, { style });
    await expect(waitForLighting()).rejects.toThrow('needs float render targets');
  });
});

describe('the three checks', () => {
  test.each(['sphere', 'cube'])(
    'a lone matte %s looks the same under local and global illumination',
    async (geometry) => {
      const scene = { objects: [{ geometry, material: matte([0.7, 0.5, 0.3]), rotation: [0, 30, 0] }] };
      expect(shareWithin(await draw(traced(scene, { samples: 4 }), 64), await draw(scene, 64), LEVELS)).toBeGreaterThan(
        0.997,
      );
    },
  );

  test.each([0, 1, 2, 5])('inside a glowing surface, %i bounces give e(1 + ρ + …)', async (bounces) => {
    const [e, albedo] = [0.25, [0.3, 0.5, 0.7]];
    const expected = albedo.map((rho) => (255 * e * (1 - rho ** (bounces + 1))) / (1 - rho));
    for (const geometry of ['sphere', 'cube']) {
      const room = { geometry, scale: 20, material: matte(albedo, { emission: [e, e, e] }) };
      const image = await draw(traced({ objects: [room], lights: [] }, { bounces, samples: 4 }), 24);
      expect(countPixels(image, (...pixel) => expected.some((value, k) => Math.abs(pixel[k] / value - 1) > 0.02))).toBe(
        0,
      );
    }
  });

  test('with no ambient light and no bounces it is the local picture with shadows', async () => {
    const lights = [
      { type: 'point', position: [-2, 3, 2], intensity: 0.5, attenuation: { linear: 0.1 } },
      { type: 'spot', position: [2, 3, 1], direction: [-2, -3, -1], cutoff: 35, softness: 0.5, color: 'orange' },
      { type: 'directional', direction: [0, -1, -1], intensity: 0.2 },
    ];
    const scene = { ...stillLife(lights), ambient: 'black' };
    // The rest are the pixels on a shadow's edge, which a map blurs and a ray does not.
    expect(
      shareWithin(await draw(traced(scene, { bounces: 0, samples: 1 }), 160), await draw(scene, 160), LEVELS),
    ).toBeGreaterThan(0.98);
  });
});

test('the walls of a Cornell box bleed red and green onto white', async () => {
  const [local, global] = await Promise.all([0, 3].map((bounces) => draw(traced(cornellBox, { bounces }), 48)));
  const tint = (image, x) => meanOf(image, x, 12)[0] / meanOf(image, x, 12)[1];
  expect([tint(local, 11), tint(local, 33)]).toEqual([expect.closeTo(1.01, 1), expect.closeTo(1.01, 1)]);
  expect(tint(global, 11)).toBeGreaterThan(1.12);
  expect(tint(global, 33)).toBeLessThan(0.95);
});

describe('a floor under a glowing ball', () => {
  const ball = { geometry: 'sphere', scale: 0.5, position: [0, 0, 2], material: glow({ emission: [8, 0, 0] }) };
  const under = (material, shading) => {
    const scene = wall(material, { scale: 5 });
    return draw(traced({ ...scene, objects: [...scene.objects, ball] }, { bounces: 1, samples: 128, ...shading }), 33);
  };

  test('is lit by its form factor, (r / d)²', async () => {
    expect(meanOf(await under(matte('white'), { samples: 1000 }), 15, 15, 3)[0] / 255).toBeCloseTo(8 / 16, 1.7);
  });

  test('shows it sharply as a mirror, blurred when glossy, and not at all without a bounce', async () => {
    const mirror = matte('black', { reflectivity: 0.1 });
    const across = (image) => [16, 22, 27].map((x) => pixelAt(image, x, 16)[0]);
    expect(across(await under(mirror))).toEqual([204, 204, 0]);
    expect(across(await under(mirror, { bounces: 0 }))).toEqual([0, 0, 0]);
    const [centre, , outside] = across(await under({ diffuse: 'black', specular: [0.1, 0.1, 0.1], shininess: 200 }));
    expect([centre > 140, centre < 200, outside > 10, outside < 80]).toEqual([true, true, true, true]);
  });
});

test.each([
  ['tiles', surfaceOf('tiles', 0.25)],
  ['a mirrored decal', { map: { source: 'uv-grid', mode: 'decal', wrap: 'mirror', repeat: 0.3, offset: [-0.1, 0] } }],
  ['a volume', { map: 'wood' }],
])('%s is traced as it is rasterised', async (_, material) => {
  const scene = wall(material, { scale: [-1, 1, 1] }, { lights: [{ type: 'point', position: [1, 1, 2] }] });
  expect(
    shareWithin(await draw(traced(scene, { bounces: 0, samples: 1 }), 96), await draw(scene, 96), 2),
  ).toBeGreaterThan(0.995);
});

test('a translucent surface lets the background through', async () => {
  const image = await draw(
    traced(wall(glow({ emission: 'red', opacity: 0.25 }), {}, { background: 'blue' }), { samples: 256 }),
    4,
  );
  expect(centreOf(image)).toEqual([expect.closeTo(64, -1), 0, expect.closeTo(191, -1), 255]);
});
