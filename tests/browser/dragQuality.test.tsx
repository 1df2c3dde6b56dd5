import { LightingCanvas } from 'react-lighting-widgets';
import { pinLighting, readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { frames, mountReady, pointerOn, stateOf } from '../support/mount';

/** Drags for four frames, on a clock that says each reading is `tick` ms after the last. */
async function dragging(tick) {
  const { figure } = await mountReady(<LightingCanvas scene={{ objects: [{ geometry: 'cube' }] }} />);
  const canvas = figure().querySelector('canvas');
  const send = pointerOn(canvas);
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += tick));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const restore = () => (clock.mockRestore(), vi.useRealTimers());
  onTestFinished(restore);
  send('down', 0, 0);
  for (let x = 10; x <= 40; x += 10) {
    send('move', x, 0);
    await frames(2);
  }
  return { figure: figure(), canvas, send, restore };
}

test('quick frames keep the full resolution', async () => {
  const { figure, canvas } = await dragging(1);
  expect([canvas.width, figure.dataset.state]).toEqual([200, 'ready']);
});

test.each([
  ['on release', ({ send }) => send('up', 40, 0)],
  ['after a pause', () => vi.advanceTimersByTime(300)],
])('slow frames lower it, and the full picture comes %s', async (_, finish) => {
  const drag = await dragging(100);
  expect([drag.canvas.width < 150, drag.figure.dataset.state]).toEqual([true, 'loading']);
  finish(drag);
  drag.restore();
  await stateOf(drag.figure).toBe('ready');
  expect(drag.canvas.width).toBe(200);
});

test('a snapshot in the middle of a drag never sees the lowered picture', async () => {
  const { figure, canvas, restore } = await dragging(100);
  restore();
  expect(canvas.width).toBeLessThan(150);
  await waitForLighting();
  expect(readPixels(figure).width).toBe(200);
});

test('a pinned page never lowers it', async () => {
  onTestFinished(pinLighting());
  expect((await dragging(100)).canvas.width).toBe(200);
});
