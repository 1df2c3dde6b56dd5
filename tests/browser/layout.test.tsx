import { costOf } from '../support/spies';
import { createPortal } from 'react-dom';
import { LightingCanvas } from 'react-lighting-widgets';
import css from 'react-lighting-widgets/styles.css?inline';
import { pinLighting, readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { drag, frames, glowing, mount, mountReady, shownColor, stateOf } from '../support/mount';

const RED = [255, 0, 0, 255];
const red = (props) => <LightingCanvas scene={glowing('red')} {...props} />;
const pixelSize = (figure) => [figure.querySelector('canvas').width, figure.querySelector('canvas').height];

function attach(tag) {
  const element = document.body.appendChild(document.createElement(tag));
  onTestFinished(() => element.remove());
  return element;
}

test.each([
  ['grid', 'display: grid; grid-template-columns: 1fr 1fr'],
  ['flex', 'display: flex'],
])('in a %s parent it settles, and shrinks again with the parent', async (_, layout) => {
  const { host, figure } = await mountReady(
    <>
      {red({ pixelRatio: 2 })}
      {red()}
    </>,
    { style: `${layout}; width: 400px` },
  );
  expect(pixelSize(figure())).toEqual([400, 300]);
  expect((await costOf(() => {})).draws).toBe(0);
  host.style.width = '160px';
  await expect.poll(() => pixelSize(figure())).toEqual([160, 120]);
});

test('under a scaled ancestor it has its layout size, and a handle follows the pointer', async () => {
  const { figure } = await mountReady(<LightingCanvas />, { style: 'width: 400px; transform: scale(0.5)' });
  expect(pixelSize(figure())).toEqual([400, 300]);
  const handle = figure().querySelector('.lw-handle');
  const { x } = handle.getBoundingClientRect();
  drag(handle, 50, 0);
  expect(handle.getBoundingClientRect().x).toBeCloseTo(x + 50, 0);
});

test('hidden or without size it draws nothing, and it draws once shown', async () => {
  for (const style of ['display: none; width: 80px', 'width: 0']) {
    const onError = vi.fn();
    let page;
    expect((await costOf(() => (page = mount(red({ onError }), { style })))).draws).toBe(0);
    const wait = waitForLighting(page.host, { timeout: 20 });
    if (style === 'width: 0') await expect(wait).rejects.toThrow('it has no width or no height');
    else await wait;
    page.host.style.cssText = 'width: 80px';
    await stateOf(page.figure()).toBe('ready');
    expect(shownColor(page.figure())).toEqual(RED);
    expect(onError).not.toHaveBeenCalled();
  }
});

test("past the GPU's limit it draws as large as it can, in proportion", async () => {
  const { figure } = await mountReady(red({ style: { width: 100_000, height: 500 } }));
  const [width, height] = pixelSize(figure());
  expect(width).toBeLessThan(100_000);
  expect(width / height).toBeCloseTo(200, -1);
  expect(shownColor(figure())).toEqual(RED);
});

test('it follows a changed pixel ratio, unless pinned', async () => {
  async function setRatio(deviceScaleFactor) {
    const screen = { width: 1280, height: 1000, deviceScaleFactor, mobile: false };
    await cdp().send('Emulation.setDeviceMetricsOverride', screen);
    // An emulated ratio alone tells no media query. A change of medium makes Chromium evaluate them all again.
    for (const media of ['screen', '']) await cdp().send('Emulation.setEmulatedMedia', { media });
  }
  onTestFinished(() => setRatio(1));
  const { figure } = await mountReady(red());
  await setRatio(2);
  await expect.poll(() => pixelSize(figure()), { timeout: 10_000 }).toEqual([400, 300]);
  const unpin = pinLighting();
  await waitForLighting();
  expect(readPixels(figure()).width).toBe(200);
  unpin();
  await expect.poll(() => pixelSize(figure())).toEqual([400, 300]);
});

test('it works with no ResizeObserver and no IntersectionObserver', async () => {
  vi.stubGlobal('ResizeObserver', undefined).stubGlobal('IntersectionObserver', undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  const { figure } = mount(red());
  await stateOf(figure()).toBe('ready');
  expect(shownColor(figure())).toEqual(RED);
});

test('it works in a shadow root, where a wait finds it', async () => {
  const shadow = attach('div').attachShadow({ mode: 'open' });
  shadow.appendChild(document.createElement('style')).textContent = css;
  const { figure } = mount(red(), { parent: shadow });
  await waitForLighting(document, { atLeast: 1 });
  expect([pixelSize(figure()), shownColor(figure())]).toEqual([[200, 150], RED]);
});

test('it works through a portal into an iframe, and follows its size', async () => {
  const frame = attach('iframe');
  const inner = frame.contentDocument;
  frame.style.cssText = 'width: 200px; height: 300px; border: 0';
  inner.head.appendChild(inner.createElement('style')).textContent = `${css} body { margin: 0 }`;
  mount(createPortal(red(), inner.body));
  await waitForLighting(document, { atLeast: 1 });
  const figure = inner.querySelector('.lw-canvas');
  expect([pixelSize(figure), shownColor(figure)]).toEqual([[200, 150], RED]);
  frame.style.width = '120px';
  await expect.poll(() => pixelSize(figure)).toEqual([120, 90]);
});

test('right-to-left text mirrors neither the picture nor its handles', async () => {
  const offsets = [];
  for (const direction of ['ltr', 'rtl']) {
    const { figure } = await mountReady(<LightingCanvas dir={direction} />);
    await frames(1);
    offsets.push(figure().querySelector('.lw-handle').getBoundingClientRect().x - figure().getBoundingClientRect().x);
  }
  expect(offsets[1]).toBe(offsets[0]);
});
