import { afterDraw, counts, liveContexts, loseContext } from '../support/spies';
import { LightingCanvas, renderScene } from 'react-lighting-widgets';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { GL, pretendGpu, wrap } from '../support/devices';
import { BLUE, draw, RED, wall } from '../support/figures';
import { frames, glowing, mount, mountReady, shownColor, stateOf } from '../support/mount';
import { shareWithin } from '../support/pixels';

const CAUSE = 'reset the GPU twice';

/** A mesh of one triangle, whose draw is told from the others by its three indices. */
const deadly = (x = 0) => glowing('red', { type: 'mesh', positions: [x, 0, 0, 1, 0, 0, 0, 1, 0] });

/** The deadly draw resets the GPU: at once, or as a real one does, after a while in which nothing finishes. */
function resetOnDeadly(delay) {
  const seen = { resets: 0 };
  const hung = new Set();
  const check = function (original, [, count]) {
    original();
    if (count !== 3 || hung.has(this) || this.isContextLost()) return;
    hung.add(this);
    seen.resets++;
    if (delay) setTimeout(() => loseContext(this), delay);
    else loseContext(this);
  };
  wrap(GL, 'drawElements', check);
  wrap(GL, 'drawElementsInstanced', check);
  wrap(GL, 'getSyncParameter', function (original) {
    return hung.has(this) ? this.UNSIGNALED : original();
  });
  return seen;
}

beforeEach(() => Promise.all(liveContexts().map((gl) => loseContext(gl).noticed)));

describe.each([
  ['at once', 0],
  ['later, on a GPU', 60],
])('a draw that resets the GPU %s', (_, delay) => {
  test('is an error at the second reset, spares the other pictures, and recovers with the props', async () => {
    if (delay) pretendGpu();
    const seen = resetOnDeadly(delay);
    const onError = vi.fn();
    const row = (middle) =>
      [glowing('blue'), middle, glowing('blue')].map((scene, key) => (
        <LightingCanvas key={key} scene={scene} onError={onError} />
      ));
    const { figure, render } = mount(row(deadly()), { style: 'width: 60px' });
    await stateOf(figure(1)).toBe('error');
    expect(figure(1).textContent).toContain(CAUSE);
    for (const n of [0, 2]) {
      await stateOf(figure(n)).toBe('ready');
      expect(shownColor(figure(n))).toEqual(BLUE);
    }
    await frames(5);
    expect([seen.resets, onError.mock.calls.length]).toEqual([2, 1]);

    render(row(glowing('red')));
    await waitForLighting();
    expect(shownColor(figure(1))).toEqual(RED);
  });

  test('is not tried in every frame of an animation', async () => {
    if (delay) pretendGpu();
    const seen = resetOnDeadly(delay);
    const { figure, render } = mount(null);
    for (let n = 0, stopped = 0; stopped < 20; n++) {
      render(<LightingCanvas scene={deadly(-n / 1000)} />);
      await frames(1);
      if (figure().dataset.state === 'error') stopped++;
    }
    expect(seen.resets).toBe(3);
  });
});

test('renderScene gives up at the second reset', async () => {
  const seen = resetOnDeadly(0);
  await expect(draw(deadly())).rejects.toThrow(CAUSE);
  expect(seen.resets).toBe(2);
});

test('a trace that resets the GPU stops too, although its preview is drawn each time', async () => {
  const lose = (gl) => gl.isEnabled(gl.SCISSOR_TEST) && loseContext(gl);
  afterDraw.add(lose);
  onTestFinished(() => afterDraw.delete(lose));
  mount(<LightingCanvas scene={glowing('red')} shading={{ illumination: 'global' }} />, { style: 'width: 16px' });
  await expect(waitForLighting()).rejects.toThrow(CAUSE);
});

test('one loss in each of several pictures is no error', async () => {
  const { figure, render } = mount(null);
  for (const color of ['red', 'blue', 'red']) {
    afterDraw.add(function lose(gl) {
      afterDraw.delete(lose);
      loseContext(gl);
    });
    render(<LightingCanvas scene={glowing(color)} />);
    await waitForLighting();
  }
  expect(shownColor(figure())).toEqual(RED);
});

test.each([0, 30])('a picture whose context is lost %i ms after its copy was queued is drawn again', async (delay) => {
  pretendGpu();
  const undo = wrap(CanvasRenderingContext2D.prototype, 'drawImage', () => {
    undo();
    if (delay) setTimeout(loseContext, delay);
    else loseContext();
  });
  const { figure } = mount(<LightingCanvas scene={glowing('red')} />);
  await expect.poll(() => counts.draws && liveContexts().length && figure().dataset.state).toBe('ready');
  await expect.poll(() => shownColor(figure()), { timeout: 20_000 }).toEqual(RED);
});

test('a draw too heavy for one go is cut into batches, which make the same picture', async () => {
  const area = { type: 'area', position: [0, 0, 2], direction: [0, 0, -1], intensity: 1 / 32 };
  const lit = (lights, shading, object) => wall({ diffuse: 'white' }, object, { lights, shading });
  const batches = [];
  let [rows, indices] = [0, 0];
  wrap(GL, 'scissor', (original, args) => ((rows = args[3]), original()));
  for (const name of ['drawElements', 'drawElementsInstanced']) {
    wrap(GL, name, (original, [, count]) => ((indices += count), original()));
  }
  wrap(GL, 'flush', (original) => (indices && batches.push({ rows, indices }), (indices = 0), original()));

  // 2,048 points of light on 65,536 pixels. Only a strip of them is covered, to keep the test quick.
  const strip = { scale: [0.03, 1, 1] };
  const heavy = await draw(lit(Array(32).fill(area), {}, strip), 256);
  expect(batches.map((batch) => batch.rows)).toEqual([128, 128, 128, 128]);
  expect(shareWithin(heavy, await draw(lit([{ ...area, intensity: 1 }], {}, strip), 256), 1)).toBe(1);

  batches.length = indices = 0;
  const [gouraud, fine] = [{ interpolation: 'gouraud' }, { geometry: { type: 'plane', segments: 96 } }];
  const { figure } = await mountReady(<LightingCanvas scene={lit(Array(32).fill(area), gouraud, fine)} />);
  expect(Math.max(...batches.map((batch) => batch.indices))).toBeLessThan(6 * 96 ** 2);
  const light = await renderScene(lit([{ ...area, intensity: 1 }], gouraud, fine), { width: 200, height: 150 });
  expect(shareWithin(readPixels(figure()), light, 1)).toBe(1);
});
