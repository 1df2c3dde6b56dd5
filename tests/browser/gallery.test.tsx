import { census, costOf, loseContext } from '../support/spies';
import * as React from 'react';
import { LightingCanvas } from 'react-lighting-widgets';
import { waitForLighting } from 'react-lighting-widgets/testing';
import { expect, test } from 'vitest';
import { GL, wrap } from '../support/devices';
import { frames, glowing, mount, mountReady, shownColor, stateOf } from '../support/mount';

const NOTHING = { draws: 0, links: 0, uploads: 0, frames: 0 };
const shade = (n) => glowing([n / 255, 1, 0]);
const heavy = (n) => <LightingCanvas scene={glowing([n / 255, 1, 0], { type: 'sphere', segments: 330 })} />;
const gallery = (count, sceneOf = shade) =>
  Array.from({ length: count }, (_, n) => <LightingCanvas key={n} scene={sceneOf(n)} />);

test('48 canvases draw on one context, share one mesh, and then rest', async () => {
  let page;
  const first = await costOf(async () => {
    page = mount(gallery(48), { style: 'display: grid; grid-template-columns: repeat(8, 80px)' });
    for (let n = 0; n < 48; n++) await stateOf(page.figure(n)).toBe('ready');
  });
  for (let n = 0; n < 48; n++) expect(shownColor(page.figure(n))).toEqual([n, 255, 0, 255]);
  expect(first).toMatchObject({ draws: 48, links: 1, uploads: 4 });
  expect(census().contexts).toBe(1);
  expect(await costOf(() => {})).toEqual(NOTHING);
  expect(await costOf(() => page.render(gallery(48)))).toEqual(NOTHING);
});

test('many changes in one frame are one draw, with no compile and no upload', async () => {
  const sceneOf = (n) => ({
    objects: [{ geometry: 'cube', position: [n / 100, 0, 0], material: { diffuse: [n / 20, 0, 0], shininess: n } }],
    lights: [{ type: 'point', position: [n, 2, 3], color: [1, n / 20, 1] }],
  });
  const { render } = await mountReady(<LightingCanvas scene={sceneOf(0)} />);
  const cost = await costOf(() => {
    for (let n = 1; n <= 20; n++) render(<LightingCanvas scene={sceneOf(n)} />);
  });
  expect(cost).toEqual({ draws: 1, links: 0, uploads: 0, frames: 1 });
});

test.each([
  ['it comes near', (figure) => figure.scrollIntoView()],
  ['the page prints', () => dispatchEvent(new Event('beforeprint'))],
  ['a test waits for it', (figure) => waitForLighting(figure)],
])('a canvas off screen waits until %s', async (occasion, wake) => {
  scrollTo(0, 0);
  let page;
  expect((await costOf(() => (page = mount(gallery(1), { style: 'width: 80px; margin-top: 5000px' })))).draws).toBe(0);
  expect(await costOf(() => page.render(gallery(1, () => shade(9))))).toEqual(NOTHING);
  expect(page.figure().dataset.state).toBe('loading');
  await wake(page.figure());
  // Printing takes its picture as soon as the event has been handled.
  if (occasion === 'it comes near') await stateOf(page.figure()).toBe('ready');
  expect(shownColor(page.figure())).toEqual([9, 255, 0, 255]);
  scrollTo(0, 0);
});

test('a heavy scene is waited for between frames, one draw at a time, and ends on the newest props', async () => {
  const { figure, render } = await mountReady(heavy(0), { style: 'width: 80px' });
  const step = () => figure().querySelector('canvas').dispatchEvent(new Event('lw-finish'));
  const { draws } = await costOf(async () => {
    for (let n = 1; n <= 5; n++) {
      render(heavy(n));
      step();
    }
    expect([figure().dataset.state, shownColor(figure())[0]]).toEqual(['loading', 0]);
    await waitForLighting();
  });
  expect([draws, shownColor(figure())[0]]).toEqual([2, 5]);

  render(heavy(6));
  step();
  loseContext();
  await waitForLighting();
  expect(shownColor(figure())[0]).toBe(6);
  render(heavy(7));
  dispatchEvent(new Event('beforeprint'));
  expect([figure().dataset.state, shownColor(figure())[0]]).toEqual(['ready', 7]);
});

test('each heavy picture is read into new storage, or Chromium would warn in the console', async () => {
  const { render } = await mountReady(heavy(0), { style: 'width: 80px' });
  const calls = [];
  for (const name of ['bufferData', 'readPixels']) {
    wrap(GL, name, function (original) {
      if (this.getParameter(this.PIXEL_PACK_BUFFER_BINDING)) calls.push(name);
      original();
    });
  }
  for (const n of [1, 2]) {
    render(heavy(n));
    await waitForLighting();
  }
  expect(calls).toEqual(['bufferData', 'readPixels', 'bufferData', 'readPixels']);
});

test('one bad scene disturbs no other canvas', async () => {
  const { figure } = mount(gallery(3, (n) => (n === 1 ? { lights: [{ type: 'laser' }] } : shade(n))));
  await stateOf(figure(2)).toBe('ready');
  expect([0, 1].map((n) => figure(n).dataset.state)).toEqual(['ready', 'error']);
  expect(shownColor(figure(2))).toEqual([2, 255, 0, 255]);
});

test('a canvas in a hidden Activity lets go of the GPU, and comes back current', async () => {
  const app = (mode, n) => <React.Activity mode={mode}>{gallery(1, () => shade(n))}</React.Activity>;
  const { figure, render } = await mountReady(app('visible', 1));
  render(app('hidden', 2));
  await frames(2);
  expect(census().objects).toBe(0);
  render(app('visible', 3));
  expect(figure().dataset.state).toBe('loading');
  await stateOf(figure()).toBe('ready');
  expect(shownColor(figure())).toEqual([3, 255, 0, 255]);
});
