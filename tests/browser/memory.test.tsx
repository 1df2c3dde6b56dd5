import { LightingCanvas, renderScene } from 'react-lighting-widgets';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { describe, expect, test } from 'vitest';
import { GL, meterTextures, wrap } from '../support/devices';
import { BLUE, draw, glow, RED, wall } from '../support/figures';
import { glowing, mount, mountReady, shownColor } from '../support/mount';
import { centreOf, shareWithin } from '../support/pixels';

const CAUSE = 'The GPU has no memory left';

/** Lights among the objects, whose maps look all round: 24 MiB each. */
const shadowed = (count, x = 0) => ({
  objects: [-2, -1, 1, 2].map((side) => ({ geometry: 'cube', scale: 0.4, position: [side, 0, 0] })),
  lights: Array.from({ length: count }, (_, i) => ({ type: 'point', position: [x, 0.1 * i, 0.2] })),
  shading: { shadows: true },
});
const six = (x) => [0, 1, 2, 3, 4, 5].map((key) => <LightingCanvas key={key} scene={shadowed(2, x)} />);
const traced = (samples) => ({ ...glowing('red'), shading: { illumination: 'global', samples } });

describe('what a page holds', () => {
  test('canvases far off screen keep no shadow maps', async () => {
    const meter = meterTextures();
    await mountReady(six(), { style: 'width: 100px; margin-top: 5000px' });
    expect([meter.most > 48e6, meter.held]).toEqual([true, 0]);
  });

  test('those on screen stay within 128 MB, and one whose maps were taken draws them again', async () => {
    const meter = meterTextures();
    const { figure, render } = await mountReady(six(), { style: 'width: 100px' });
    render(six(0.1));
    await waitForLighting();
    expect(meter.most).toBeLessThanOrEqual(128e6);
    const expected = await renderScene(shadowed(2, 0.1), { width: 100, height: 75 });
    for (const n of [0, 5]) expect(shareWithin(readPixels(figure(n)), expected)).toBe(1);
  });

  test('one picture may need more', async () => {
    const meter = meterTextures();
    await mountReady(<LightingCanvas scene={shadowed(6)} />, { style: 'width: 40px' });
    expect(meter.held).toBeGreaterThan(128e6);
  });

  test('a finished trace keeps no sums', async () => {
    const meter = meterTextures();
    await mountReady(<LightingCanvas scene={traced(1)} />, { style: 'width: 400px' });
    expect(meter.most - meter.held).toBe(32 * 400 * 300);
  });
});

describe('where memory is short', () => {
  const refuseTargets = (isRefused) =>
    wrap(
      GL,
      'renderbufferStorageMultisample',
      (original, [, samples, , width]) => isRefused(samples, width) || original(),
    );

  test('a canvas gives up antialiasing first', async () => {
    refuseTargets((samples) => samples);
    const { figure } = await mountReady(<LightingCanvas scene={glowing('red')} />, { style: 'width: 204px' });
    const plain = await renderScene(glowing('red'), { width: 204, height: 153, antialias: false });
    expect(shareWithin(readPixels(figure()), plain)).toBe(1);
  });

  test('then draws smaller', async () => {
    refuseTargets((_, width) => width > 60);
    const { figure } = await mountReady(<LightingCanvas scene={glowing('red')} />, { style: 'width: 208px' });
    expect([readPixels(figure()).width, shownColor(figure())]).toEqual([52, RED]);
  });

  test('and at last says so, as renderScene does at once; both recover', async () => {
    const allow = refuseTargets(() => true);
    const { figure, render } = mount(<LightingCanvas scene={glowing('red')} />, { style: 'width: 212px' });
    await expect(waitForLighting()).rejects.toThrow(CAUSE);
    await expect(draw(glowing('red'), 17)).rejects.toThrow(CAUSE);
    allow();
    render(<LightingCanvas scene={glowing('blue')} />);
    await waitForLighting();
    expect([readPixels(figure()).width, shownColor(figure())]).toEqual([212, BLUE]);
    expect(centreOf(await draw(glowing('red'), 17))).toEqual(RED);
  });

  test.each([
    ['shadow maps', 'texStorage3D', shadowed(1)],
    ["the tracer's sums", 'texStorage2D', traced(2)],
    ['a texture', 'texStorage2D', wall(glow({ map: 'tiles' }))],
  ])('%s that cannot be had is an error', async (_, call, scene) => {
    let isShort = false;
    wrap(GL, call, () => (isShort = true));
    wrap(GL, 'getError', function (original) {
      const [was] = [isShort, (isShort = false)];
      return was ? this.OUT_OF_MEMORY : original();
    });
    mount(<LightingCanvas scene={scene} />, { style: 'width: 32px' });
    await expect(waitForLighting()).rejects.toThrow(CAUSE);
  });
});
