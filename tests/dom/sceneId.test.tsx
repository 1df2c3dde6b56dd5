import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as widgets from 'react-lighting-widgets';

const { LightingCanvas, LightingProvider, LightingStudio, SceneSlider, ShadingModeToggle, useLighting } = widgets;

const lamp = (fov) => ({
  camera: { fov },
  objects: [{ id: 'pot' }],
  lights: [{ id: 'bulb', type: 'point', position: [1, 2, 3] }],
});
const root = (element) => render(element, { wrapper: StrictMode });
const slider = <SceneSlider sceneId="lamp" path="camera.fov" />;
const owner = (fov, props = {}) => <LightingProvider sceneId="lamp" defaultScene={lamp(fov)} {...props} />;
const fov = () => Number(screen.getByRole('slider', { name: 'Field of view' }).value);
const pass = (ms) => act(() => void vi.advanceTimersByTime(ms));

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.spyOn(console, 'error');
});
afterEach(() => {
  expect(console.error).not.toHaveBeenCalled();
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test.each(['before', 'after'])('a control in another root joins a canvas that mounts %s it', (order) => {
  const onSceneChange = vi.fn();
  const parts = [<LightingCanvas sceneId="lamp" defaultScene={lamp(50)} onSceneChange={onSceneChange} />, slider];
  (order === 'before' ? parts : parts.reverse()).forEach(root);
  expect(fov()).toBe(50);
  fireEvent.change(screen.getByRole('slider'), { target: { value: 60 } });
  expect(fov()).toBe(60);
  expect(onSceneChange.mock.calls).toMatchObject([[lamp(60)]]);
});

test('ids keep scenes apart, and win over a provider', () => {
  root(owner(50));
  root(
    <LightingProvider sceneId="other" defaultScene={lamp(70)}>
      {slider}
    </LightingProvider>,
  );
  expect(fov()).toBe(50);
});

test('a control follows its id from one scene to another', () => {
  root(owner(50));
  root(owner(70, { sceneId: 'other' }));
  root(slider).rerender(<SceneSlider sceneId="other" path="camera.fov" />);
  expect(fov()).toBe(70);
});

test('a scene that never arrives is reported, and one that comes late is still joined', () => {
  root(owner(30, { sceneId: 'lamps' }));
  root(slider);
  pass(3000);
  expect(screen.getByRole('group')).toHaveAttribute('aria-busy', 'true');
  pass(2000);
  expect(screen.getByRole('alert')).toHaveTextContent(
    'sceneId: no widget owns the scene "lamp"; did you mean "lamps"?',
  );
  const late = root(owner(50));
  expect(fov()).toBe(50);
  expect(screen.getByRole('group')).not.toHaveAttribute('aria-busy');
  late.unmount();
  pass(5000);
  expect(screen.getByRole('alert')).toHaveTextContent('no widget owns');
});

test('a second owner says so, and takes over when the first has gone', () => {
  const onError = vi.fn();
  const first = root(owner(50));
  root(<LightingCanvas sceneId="lamp" defaultScene={lamp(70)} onError={onError} />);
  root(slider);
  expect(screen.getByRole('alert')).toHaveTextContent('sceneId: "lamp" has two owners');
  expect(onError.mock.calls.filter(([{ message }]) => message.includes('two owners'))).toHaveLength(1);
  expect(fov()).toBe(50);
  first.unmount();
  expect(screen.queryByRole('alert')).toBeNull();
  expect(fov()).toBe(70);
});

test('a server keeps no scene from one request to the next', () => {
  const alone = renderToString(slider);
  renderToString(owner(77));
  expect(renderToString(slider)).toBe(alone);
  root(slider);
  expect(screen.getByRole('group')).toHaveAttribute('aria-busy', 'true');
});

test('an island hydrates cleanly after its scene has come', () => {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(slider);
  root(owner(50));
  const onRecoverableError = vi.fn();
  let island;
  act(() => void (island = hydrateRoot(container, slider, { onRecoverableError })));
  expect(fov()).toBe(50);
  expect(onRecoverableError).not.toHaveBeenCalled();
  act(() => island.unmount());
  container.remove();
});

test.each([
  ['AttenuationPlot', { light: 'bulb' }],
  ['LightController', { light: 'bulb' }],
  ['LightController', { light: 'bulb', fields: ['intensity'] }],
  ['LightingCanvas'],
  ['LightingStudio'],
  ['LobePlot', { object: 'pot' }],
  ['MaterialPicker', { object: 'pot' }],
  ['MipmapPyramid', { object: 'pot' }],
  ['ModelEditor', { object: 'pot' }],
  ['PixelProbe'],
  ['SceneButton', { edits: { 'lights.bulb.intensity': 2 } }],
  ['SceneCode'],
  ['SceneSlider', { path: 'lights.bulb.intensity' }],
  ['ShadingCompare', { object: 'pot', left: { material: 'gold' } }],
  ['ShadingModeToggle'],
  ['ShapePicker', { object: 'pot' }],
  ['TermBreakdown'],
  ['TextureControls', { object: 'pot' }],
])('%s %j waits quietly, then reports a missing scene, then joins', (name, props = {}) => {
  const Widget = widgets[name];
  const { container } = root(<Widget sceneId="lamp" {...props} />);
  const alerts = () => [...container.querySelectorAll('[role=alert]')].map((one) => one.textContent).join('');
  expect(alerts()).toBe('');
  pass(5000);
  expect(alerts()).toContain('give one widget with this id a scene or a defaultScene');
  root(owner(50));
  expect(alerts()).toBe('');
  expect(container.querySelector('[sceneid]')).toBeNull();
});

test('a Studio that joined resets to the scene that it was given', () => {
  const onSceneChange = vi.fn();
  root(<LightingStudio sceneId="lamp" />);
  root(owner(50, { onSceneChange }));
  fireEvent.click(screen.getByText('Flat'));
  fireEvent.click(screen.getByText('Reset'));
  expect(onSceneChange.mock.lastCall[0]).toMatchObject({ ...lamp(50), shading: { interpolation: 'phong' } });
});

test('useLighting edits a joined scene by path, as one gesture', () => {
  let lighting;
  const Mine = ({ report }) => void report(useLighting());
  const onSceneChangeEnd = vi.fn();
  root(owner(50, { onSceneChangeEnd }));
  root(
    <LightingProvider sceneId="lamp">
      <Mine report={(value) => (lighting = value)} />
      <ShadingModeToggle />
    </LightingProvider>,
  );
  const { edit } = lighting;
  act(() => edit({ 'shading.model': 'toon', 'objects.pot.material': 'gold' }));
  expect(screen.getByRole('radio', { name: 'Toon' })).toBeChecked();
  expect(lighting.scene).toMatchObject({ camera: { fov: 50 }, objects: [{ id: 'pot', material: 'gold' }] });
  expect(lighting.edit).toBe(edit);
  expect(onSceneChangeEnd).toHaveBeenCalledTimes(1);
  expect(() => edit({ 'camera.fvo': 1 })).toThrow('did you mean "fov"?');
});
