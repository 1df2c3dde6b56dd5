import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, Profiler, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LightController, LightingProvider, MaterialPicker, ShadingModeToggle } from 'react-lighting-widgets';
import { MipmapPyramid, ShapePicker, TextureControls } from 'react-lighting-widgets';

const WIDGETS = Object.entries({
  LightController,
  MaterialPicker,
  ShadingModeToggle,
  ShapePicker,
  TextureControls,
  MipmapPyramid,
});

const all = (
  <StrictMode>
    <LightingProvider>
      <LightController />
      <MaterialPicker />
      <ShadingModeToggle terms />
      <ShapePicker />
      <TextureControls defaultValue={{ map: 'bricks', normalMap: 'bricks' }} />
      <MipmapPyramid tint />
      <p>
        <LightController light="key" fields={['position']} />
      </p>
    </LightingProvider>
  </StrictMode>
);

beforeEach(() => void vi.spyOn(console, 'error'));
afterEach(() => {
  expect(console.error).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

test.each(WIDGETS)('%s passes on its ref and DOM props', (_, Widget) => {
  const ref = createRef();
  render(<Widget ref={ref} className="mine" style={{ margin: 3 }} data-testid="root" labels={{ title: 'Titre' }} />);
  expect(ref.current).toBe(screen.getByTestId('root'));
  expect(ref.current).toHaveClass('lw-panel', 'mine');
  expect(ref.current).toHaveStyle({ margin: '3px' });
  expect(ref.current).toHaveAccessibleName('Titre');
});

test("a host's form is never submitted and gets no data", async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const { container } = render(
    <form onSubmit={onSubmit}>
      {all}
      <button>Send</button>
    </form>,
  );
  await userEvent.click(screen.getByText('Add light'));
  await userEvent.click(screen.getByText('Advanced'));
  await userEvent.type(screen.getByLabelText('Shininess value'), '{Enter}');
  expect(onSubmit).not.toHaveBeenCalled();
  expect([...new FormData(container.firstChild)]).toEqual([]);
  expect([...container.querySelectorAll('input, select')].filter(({ form }) => form)).toEqual([]);
});

test('server HTML has nothing that a strict CSP blocks', () => {
  expect(renderToString(all)).not.toMatch(/<style|style=|data:/);
});

test('radio groups of two hydrated roots stay apart', async () => {
  const boxes = [0, 1].map(() => document.body.appendChild(document.createElement('div')));
  for (const box of boxes) box.innerHTML = renderToString(<ShadingModeToggle />);
  const roots = await act(() => boxes.map((box) => hydrateRoot(box, <ShadingModeToggle />)));
  await userEvent.click(boxes[0].querySelector('[value=flat]'));
  const checked = [...document.querySelectorAll('input')].filter((input) => input.checked);
  expect(checked.map(({ value }) => value)).toEqual(['flat', 'blinn', 'phong', 'blinn']);
  expect(new Set(checked.map(({ name }) => name)).size).toBe(4);
  act(() => roots.forEach((root) => root.unmount()));
  boxes.forEach((box) => box.remove());
});

test('a slider re-renders only the widgets that show its part of the scene', () => {
  const rendered = new Set();
  const widgets = {
    key: <LightController light="key" fields={['intensity']} labels={{ intensity: 'Key' }} />,
    fill: <LightController light="fill" />,
    list: <LightController />,
    material: <MaterialPicker />,
    shading: <ShadingModeToggle />,
    shape: <ShapePicker />,
    texture: <TextureControls />,
    mipmap: <MipmapPyramid />,
  };
  render(
    <LightingProvider>
      {Object.entries(widgets).map(([id, widget]) => (
        <Profiler key={id} id={id} onRender={() => rendered.add(id)}>
          {widget}
        </Profiler>
      ))}
    </LightingProvider>,
  );
  rendered.clear();
  fireEvent.change(screen.getByLabelText('Key'), { target: { value: 2 } });
  expect([...rendered]).toEqual(['key', 'list']);
  rendered.clear();
  fireEvent.change(screen.getByLabelText('Opacity'), { target: { value: 0.5 } });
  expect([...rendered]).toEqual(['material', 'texture']);
  rendered.clear();
  fireEvent.click(screen.getByLabelText('Wireframe'));
  expect([...rendered]).toEqual(['shape']);
});
