import { renderToString } from 'react-dom/server';
import { LightingCanvas, LightingProvider, PixelProbe, SceneButton, SceneSlider } from 'react-lighting-widgets';
import { waitForLighting } from 'react-lighting-widgets/testing';
import { expect, test } from 'vitest';
import { frames, glowing, mount, mountReady, shownColor } from '../support/mount';

const POSTER = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="2"/>';

test('a phrase in one root changes the pixels of two canvases in others', async () => {
  const prose = mount(<SceneButton sceneId="lamp" edits={{ 'objects.0.material.emission': 'blue' }} />);
  const copy = mount(<LightingCanvas sceneId="lamp" />);
  await frames(3);
  expect([copy.figure().dataset.state, shownColor(copy.figure())]).toEqual(['loading', [0, 0, 0, 0]]);
  const owner = mount(<LightingCanvas sceneId="lamp" defaultScene={glowing('red')} />);
  const colors = async () => {
    await waitForLighting();
    return [owner, copy].map(({ figure }) => shownColor(figure()));
  };
  expect(await colors()).toEqual(Array(2).fill([255, 0, 0, 255]));
  prose.host.querySelector('button').click();
  await expect.poll(() => prose.host.querySelector('button').ariaPressed, { timeout: 20_000 }).toBe('true');
  expect(await colors()).toEqual(Array(2).fill([0, 0, 255, 255]));
});

test('a playing slider rests off screen', async () => {
  let changes = 0;
  const { host } = mount(
    <LightingProvider onSceneChange={() => changes++}>
      <SceneSlider path="camera.azimuth" play />
    </LightingProvider>,
    { style: 'position: fixed; top: 300vh' },
  );
  await frames(6);
  expect(changes).toBe(0);
  host.style.top = 0;
  await expect.poll(() => changes, { timeout: 20_000 }).toBeGreaterThan(2);
});

test.each([LightingCanvas, PixelProbe])('a poster covers the canvas until the first picture only', async (Widget) => {
  const figure = (props) => <Widget poster={POSTER} scene={glowing('red')} {...props} />;
  expect(renderToString(figure())).toContain('<img class="lw-poster" src="data:image/svg');

  const { host, render } = mount(figure({ scene: undefined, sceneId: 'late' }));
  const [poster, canvas] = ['img', 'canvas'].map((tag) => host.querySelector(tag));
  await frames(3);
  expect(poster.getBoundingClientRect().toJSON()).toEqual(canvas.getBoundingClientRect().toJSON());
  render(figure({ sceneId: 'late' }));
  await waitForLighting(host);
  expect(poster.checkVisibility()).toBe(false);

  for (const scene of [glowing('blue'), { objects: 'bad' }]) {
    await frames(2);
    render(figure({ sceneId: 'late', scene }));
    expect(host.querySelector('img')).toBeNull();
  }
});

test('a poster does not show through a transparent picture', async () => {
  const { host } = await mountReady(
    <LightingCanvas poster={POSTER} scene={{ objects: [], background: 'transparent' }} />,
  );
  expect(host.querySelector('img')?.checkVisibility()).toBeFalsy();
});
