import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { AttenuationPlot, LightingCanvas, LobePlot, MaterialPicker, PixelProbe } from 'react-lighting-widgets';
import { ShadingCompare, TermBreakdown, VectorDiagram } from 'react-lighting-widgets';
import { frames, glowing, mountReady } from '../support/mount';

const emulate = (enabled) => cdp().send('Emulation.setTouchEmulationEnabled', { enabled });
beforeAll(() => emulate(true));
afterAll(() => emulate(false));

const scene = glowing('red');

/** Mounts the widget halfway down a box that scrolls, and listens to all that it can report. */
async function inScroller(Widget, props) {
  const heard = vi.fn();
  const names = [
    ...(props.defaultScene ? ['onSceneChange', 'onSceneChangeEnd'] : []),
    ...([LightingCanvas, TermBreakdown].includes(Widget) ? [] : ['onChange', 'onChangeEnd']),
  ];
  const listeners = Object.fromEntries(names.map((name) => [name, (value) => heard(name, value)]));
  const { host } = await mountReady(
    <div style={{ padding: '500px 0 1000px' }}>
      <Widget {...props} {...listeners} />
    </div>,
    { style: 'width: 320px; height: 700px; overflow: auto' },
  );
  host.scrollTop = 300;
  await frames(2);
  return { host, heard };
}

/** Real touch input: lands at a share of the element's box, visits each offset and lifts. */
async function touch(element, offsets, [across, down] = [0.5, 0.5]) {
  const box = element.getBoundingClientRect();
  const frame = window.frameElement.getBoundingClientRect();
  const zoom = frame.width / window.innerWidth;
  const at = ([dx, dy]) => [
    { x: frame.x + zoom * (box.x + across * box.width + dx), y: frame.y + zoom * (box.y + down * box.height + dy) },
  ];
  // Slow by its own clock, so that no fling follows.
  let timestamp = Date.now() / 1000;
  const send = (type, touchPoints) =>
    cdp().send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (timestamp += 0.1) });
  await send('touchStart', at([0, 0]));
  for (const offset of offsets) await send('touchMove', at(offset));
  await send('touchEnd', []);
  await frames(2);
}

const line = (dx, dy) => [0.05, 0.1, 0.15, 0.3, 0.6, 1].map((share) => [share * dx, share * dy]);

const opacity = { defaultValue: { opacity: 0.2 }, fields: ['opacity'] };

test.each([
  ['a canvas', LightingCanvas, { defaultScene: scene }, 'canvas'],
  ['a probe', PixelProbe, { defaultScene: scene }, 'canvas', [0.2, 0.5]],
  ['a term', TermBreakdown, { defaultScene: scene }, 'canvas'],
  ['a divider', ShadingCompare, { defaultScene: scene }, '.lw-diagram-catch'],
  ['a vector', VectorDiagram, {}, '.lw-diagram-catch'],
  ['a lobe', LobePlot, {}, '.lw-diagram-catch'],
  ['a marker that slides', AttenuationPlot, {}, '.lw-diagram-knob'],
  ["a slider's track", MaterialPicker, opacity, '[type=range]', [0.8, 0.5]],
])('a swipe over %s scrolls, and changes nothing', async (_, Widget, props, selector, place) => {
  const { host, heard } = await inScroller(Widget, props);
  const values = () => [...host.querySelectorAll('input')].map(({ value }) => value);
  const before = values();
  await touch(host.querySelector(selector), line(25, -120), place);
  expect(host.scrollTop).toBeGreaterThan(380);
  expect(heard.mock.calls).toEqual([]);
  expect(values()).toEqual(before);
});

test('a drag that starts sideways orbits both ways, and never scrolls', async () => {
  const { host, heard } = await inScroller(LightingCanvas, { defaultScene: scene });
  // It turns upwards before the browser has judged it.
  await touch(host.querySelector('canvas'), [[11, 0], [11, -20], ...line(11, -120).slice(3)]);
  expect(host.scrollTop).toBe(300);
  const [name, { camera }] = heard.mock.lastCall;
  expect(name).toBe('onSceneChangeEnd');
  expect(camera.position[1]).toBeLessThan(-2);
});

test("a host's touch-action: none gives vertical swipes to the orbit", async () => {
  const { host, heard } = await inScroller(LightingCanvas, { defaultScene: scene, style: { touchAction: 'none' } });
  await touch(host.querySelector('canvas'), line(0, -120));
  expect(heard.mock.lastCall[1].camera.position[1]).toBeLessThan(-2);
});

test.each([
  ["a light's handle", LightingCanvas, { defaultScene: { objects: [] } }, '.lw-handle'],
  ['a knob that turns', VectorDiagram, { defaultValue: { light: -90 } }, '[data-lw-symbol=l] .lw-diagram-knob'],
])('%s follows a finger straight up', async (_, Widget, props, selector) => {
  const { host, heard } = await inScroller(Widget, props);
  await touch(host.querySelector(selector), line(0, -60));
  expect(host.scrollTop).toBe(300);
  expect(heard.mock.lastCall[0]).toMatch(/End$/);
});

test('a slider follows a tap and a slide, and ends each once', async () => {
  const { host, heard } = await inScroller(MaterialPicker, opacity);
  const slider = host.querySelector('[type=range]');
  const ends = () => heard.mock.calls.filter(([name]) => name === 'onChangeEnd').map(([, value]) => value.opacity);
  await touch(slider, []);
  expect(ends()).toEqual([expect.closeTo(0.5, 1)]);
  await touch(slider, line(slider.clientWidth / 2 + 20, 5));
  expect(ends()).toEqual([expect.closeTo(0.5, 1), 1]);
  expect(host.scrollTop).toBe(300);
});

test('a slider still follows a screen reader after a scroll', async () => {
  const { host, heard } = await inScroller(MaterialPicker, opacity);
  const slider = host.querySelector('[type=range]');
  await touch(slider, line(0, -120));
  slider.stepUp();
  slider.dispatchEvent(new Event('input', { bubbles: true }));
  expect(heard.mock.calls).toEqual([['onChange', { opacity: 0.21 }]]);
});

test('a tap still probes', async () => {
  const { host, heard } = await inScroller(PixelProbe, { defaultScene: scene });
  await touch(host.querySelector('canvas'), [], [0.25, 0.75]);
  expect(heard.mock.lastCall).toEqual(['onChangeEnd', { x: expect.closeTo(0.25, 1), y: expect.closeTo(0.75, 1) }]);
});
