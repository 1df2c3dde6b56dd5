import { useState } from 'react';
import { LightingStudio } from 'react-lighting-widgets';
import { parseScene, serializeScene } from 'react-lighting-widgets/core';
import { waitForLighting } from 'react-lighting-widgets/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { addressWithScene, sceneInAddress } from '../../src/components/LightingStudio/links';
import { drag, mount } from '../support/mount';

const first = parseScene({ objects: [{ geometry: 'cube', material: 'jade' }] });
const press = (name, role = 'button') => page.getByRole(role, { name, exact: true }).first().click();
const status = () => expect.element(page.getByRole('group', { name: 'Scene', exact: true }).getByRole('status'));

function open(controlled = false, style = 'width: 800px') {
  const seen = { scene: first };
  function App() {
    const [scene, setScene] = useState(first);
    return (
      <LightingStudio
        {...(controlled ? { scene } : { defaultScene: first })}
        onSceneChange={(next) => setScene((seen.scene = next))}
      />
    );
  }
  return { ...mount(<App />, { style }), seen, material: () => seen.scene.objects[0].material };
}

async function downloadOf(name) {
  const click = vi
    .spyOn(HTMLAnchorElement.prototype, 'click')
    .mockImplementation(() => {})
    .mockClear();
  await press(name);
  await expect.poll(() => click.mock.calls.length, { timeout: 10_000 }).toBe(1);
  return (await fetch(click.mock.contexts[0].href)).blob();
}

afterEach(() => {
  vi.restoreAllMocks();
  history.replaceState(null, '', location.pathname + location.search);
});

test.each([false, true])('a gesture is one step of undo, and reset is one too (controlled: %s)', async (controlled) => {
  const { host, seen, material } = open(controlled);
  await press('Ruby', 'radio');
  drag(host.querySelector('.lw-canvas canvas'), 80, 0);
  await press('Undo');
  expect([material(), seen.scene.camera]).toEqual(['ruby', first.camera]);
  await userEvent.keyboard('{Control>}z{/Control}');
  expect(seen.scene).toEqual(first);
  await expect.element(page.getByRole('button', { name: 'Undo' })).toHaveAttribute('aria-disabled');
  await press('Redo');
  await press('Reset');
  expect(material()).toBe('jade');
  await press('Undo');
  expect(material()).toBe('ruby');
});

test('it saves the picture and the scene, and opens a scene', async () => {
  const { host, material } = open();
  await waitForLighting(host.querySelector('.lw-canvas'));
  const picture = await createImageBitmap(await downloadOf('Save PNG'));
  expect(picture.width).toBe(host.querySelector('.lw-canvas canvas').width);
  expect(parseScene(await (await downloadOf('Save scene')).text())).toEqual(first);

  const input = page.getByLabelText('Open scene');
  await input.upload(new File(['{ "objects": [{ "material": "glod" }] }'], 'bad.json'));
  await status().toHaveTextContent('did you mean "gold"?');
  expect(material()).toBe('jade');
  await input.upload(new File(['\ufeff{ "objects": [{ "material": "gold" }] }'], 'good.json'));
  await status().toHaveTextContent('Opened good.json.');
  expect(material()).toBe('gold');
});

test('a copied link restores the scene, and a cut-off one says so', async () => {
  const copy = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  const before = open();
  await press('Ruby', 'radio');
  await press('Copy link');
  await status().toHaveTextContent('The link is copied.');
  before.render(null);
  const [address] = copy.mock.lastCall;
  history.replaceState(null, '', address);
  const after = open();
  await expect.poll(() => after.seen.scene).toEqual(before.seen.scene);
  location.hash = location.hash.slice(0, -20);
  await status().toHaveTextContent('the link is cut off');
  expect(after.material()).toBe('ruby');
});

test.each([
  ['http://a.test/page?x=1#part', 'http://a.test/page?x=1#scene=LINK'],
  ['http://a.test/#other=1&scene=old', 'http://a.test/#other=1&scene=LINK'],
  ['http://a.test/#/lesson/2?tab=b', 'http://a.test/#/lesson/2?tab=b&scene=LINK'],
])('a link from %s keeps what the page needs', (from, expected) => {
  const link = serializeScene({}, { format: 'link' });
  expect(addressWithScene(from, 'scene', link)).toBe(expected.replace('LINK', link));
  expect(sceneInAddress(expected, 'scene')).toBe('LINK');
});

test('at 320 px no view and no section is wider than the page', async () => {
  const { host } = open(false, 'width: 320px');
  for (const name of ['Explain', 'Compare', 'Terms', 'Diagrams', 'Code', 'Lights', 'Shape', 'Texture', 'Shading']) {
    await press(name, 'radio');
    expect(host.scrollWidth, name).toBe(320);
  }
});
