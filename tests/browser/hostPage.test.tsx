import { within } from '@testing-library/react';
import { Profiler } from 'react';
import { LightController, LightingCanvas, LightingProvider } from 'react-lighting-widgets';
import { MaterialPicker, ShadingModeToggle } from 'react-lighting-widgets';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { frames, mountReady } from '../support/mount';
import { shareWithin } from '../support/pixels';

const ball = { objects: [{ geometry: { type: 'sphere', segments: 12 } }] };
const small = { width: 160 };
const wide = { style: 'width: 400px' };

test('two providers in one form keep their scenes and radio groups apart', async () => {
  const changes = [vi.fn(), vi.fn()];
  const { host, figure } = await mountReady(
    <form>
      {changes.map((onSceneChange, n) => (
        <LightingProvider key={n} defaultScene={ball} onSceneChange={onSceneChange}>
          <LightingCanvas style={small} />
          <ShadingModeToggle />
        </LightingProvider>
      ))}
    </form>,
    wide,
  );
  const before = [0, 1].map((n) => readPixels(figure(n)));
  await userEvent.click(host.querySelector('[value=flat]'));
  await waitForLighting(host);
  expect([...host.querySelectorAll(':checked')].map(({ value }) => value)).toEqual(['flat', 'blinn', 'phong', 'blinn']);
  expect(shareWithin(before[0], readPixels(figure(0)))).toBeLessThan(0.95);
  expect(shareWithin(before[1], readPixels(figure(1)))).toBe(1);
  expect(changes.map(({ mock }) => mock.calls.length)).toEqual([1, 0]);
});

test("a canvas's buttons and handles work in a form, and never submit it", async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const onSceneChange = vi.fn();
  const { host, figure } = await mountReady(
    <form onSubmit={onSubmit}>
      <LightingCanvas defaultScene={ball} onSceneChange={onSceneChange} />
      <button>Send</button>
    </form>,
    wide,
  );
  const buttons = figure().querySelectorAll('button');
  expect(figure().querySelectorAll('.lw-handle').length).toBeGreaterThan(0);
  for (const button of buttons) {
    button.focus();
    await userEvent.keyboard('{Enter} ');
    await userEvent.click(button);
  }
  figure().querySelector('canvas').focus();
  await userEvent.keyboard('{Enter}');
  expect(onSceneChange).toHaveBeenCalled();
  expect(onSubmit).not.toHaveBeenCalled();
  expect([...new FormData(host.firstChild)]).toEqual([]);
  await userEvent.click(within(host).getByText('Send'));
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('right-to-left text mirrors a slider, for the mouse and the arrow keys', async () => {
  const { host } = await mountReady(
    <div dir="rtl">
      <LightingProvider>
        <LightController light="key" fields={['intensity']} />
      </LightingProvider>
    </div>,
    wide,
  );
  const slider = within(host).getByRole('slider');
  await userEvent.click(slider, { position: { x: slider.offsetWidth / 4, y: 12 } });
  const clicked = slider.valueAsNumber;
  expect(clicked).toBeGreaterThan(slider.max / 2);
  await userEvent.keyboard('{ArrowLeft}');
  expect(slider.valueAsNumber).toBeGreaterThan(clicked);
});

test('dragging a slider re-renders only the widgets whose part of the scene changed', async () => {
  const rendered = new Set();
  const widgets = {
    canvas: <LightingCanvas style={small} />,
    key: <LightController light="key" fields={['intensity']} labels={{ intensity: 'Key' }} />,
    fill: <LightController light="fill" fields={['intensity']} />,
    material: <MaterialPicker presets={['gold']} fields={['shininess']} />,
    shading: <ShadingModeToggle />,
    apart: <LightingCanvas style={small} defaultScene={ball} />,
  };
  const { host } = await mountReady(
    <LightingProvider defaultScene={ball}>
      {Object.entries(widgets).map(([id, widget]) => (
        <Profiler key={id} id={id} onRender={() => rendered.add(id)}>
          {widget}
        </Profiler>
      ))}
    </LightingProvider>,
    wide,
  );
  async function renderedByDragging(name) {
    const slider = within(host).getByRole('slider', { name });
    const at = (share) => ({ x: share * slider.offsetWidth, y: 12 });
    await frames(2);
    rendered.clear();
    await userEvent.dragAndDrop(slider, slider, { sourcePosition: at(0.2), targetPosition: at(0.8), steps: 5 });
    await waitForLighting(host);
    return [...rendered].sort();
  }
  expect(await renderedByDragging('Key')).toEqual(['canvas', 'key']);
  expect(await renderedByDragging('Shininess')).toEqual(['canvas', 'material']);
});
