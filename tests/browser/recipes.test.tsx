import { LightingCanvas, LightingProvider, renderScene } from 'react-lighting-widgets';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import { drag, mount, mountReady } from '../support/mount';
import { Circling } from './recipes/Circling';
import { Explained } from './recipes/Explained';
import { KeySwitch } from './recipes/KeySwitch';
import { Phrase } from './recipes/Phrase';
import { Remembered } from './recipes/Remembered';
import { TwoViews } from './recipes/TwoViews';

const PATIENCE = { timeout: 20_000 };

async function pixelsOf(figure) {
  await waitForLighting(figure);
  return readPixels(figure).data.join();
}
const pictureOf = async (scene) => (await renderScene(scene, { width: 200, height: 150, antialias: true })).data.join();

test('a light that circles', async () => {
  const { figure } = mount(<Circling />);
  const first = await pixelsOf(figure());
  await expect.poll(async () => (await pixelsOf(figure())) !== first, PATIENCE).toBe(true);
});

test('a phrase that sets the figure', async () => {
  const { figure } = mount(<Phrase />);
  await page.getByRole('button', { name: 'in jade' }).click();
  expect((await pixelsOf(figure())) === (await pictureOf({ objects: [{ geometry: 'torus', material: 'jade' }] }))).toBe(
    true,
  );
});

test('two views that turn together', async () => {
  const { figure } = await mountReady(<TwoViews />);
  const [flat, smooth] = [await pixelsOf(figure(0)), await pixelsOf(figure(1))];
  drag(figure(0).querySelector('canvas'), 30, 0);
  expect(new Set([flat, smooth, await pixelsOf(figure(0)), await pixelsOf(figure(1))]).size).toBe(4);
});

test('a control of your own', async () => {
  const { figure } = mount(
    <LightingProvider>
      <LightingCanvas />
      <KeySwitch />
    </LightingProvider>,
  );
  const lit = await pixelsOf(figure());
  for (const name of ['Light off', 'Light on']) {
    await page.getByRole('button', { name }).click();
    expect((await pixelsOf(figure())) === lit).toBe(name === 'Light on');
  }
});

test('a scene that is remembered', async () => {
  onTestFinished(() => localStorage.removeItem('lamp'));
  const { figure, render } = await mountReady(<Remembered />);
  const before = await pixelsOf(figure());
  drag(figure().querySelector('canvas'), 30, 0);
  const left = await pixelsOf(figure());
  render(<Remembered key="another visit" />);
  expect([left === before, left === (await pixelsOf(figure()))]).toEqual([false, true]);
});

test('a pixel that explains itself', async () => {
  const { host } = mount(<Explained />, { style: 'width: 400px' });
  const working = () => host.querySelector('.lw-explanation').textContent;
  await expect.poll(working, PATIENCE).toMatch(/0\.\d\d/);
  const before = working();
  await page.getByRole('textbox', { name: 'Elevation value' }).fill('5');
  await expect.poll(working, PATIENCE).not.toBe(before);
});
