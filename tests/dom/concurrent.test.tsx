import { act, fireEvent, render, screen } from '@testing-library/react';
import { lazy, startTransition, StrictMode, Suspense, useEffect, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as library from 'react-lighting-widgets';
import { useCanvasScene } from '../../src/components/LightingCanvas/useCanvasScene';
import { useStable } from '../../src/components/state/context';

const { LightingCanvas, LightingProvider, MaterialPicker, SceneCode, useLighting } = library;

const WIDGETS = Object.keys(library).filter((name) => /^[A-Z]/.test(name) && library[name].render);

const changed = {
  objects: [
    { id: 'pot', geometry: { type: 'model', src: 'pot.obj' }, material: { map: 'bricks', shininess: 3 } },
    { geometry: { type: 'sphere', segments: 500 } },
  ],
  lights: [{ id: 'lamp', type: 'spot', position: [0, 3, 0], direction: [0, -1, 0], attenuation: { linear: 1 } }],
  shading: { model: 'toon', gamma: 'srgb' },
};

function Change() {
  const { setScene } = useLighting();
  useEffect(() => setScene(changed), [setScene]);
  return null;
}

test.each(WIDGETS)('%s hydrates after the scene has changed, and then catches up', async (name) => {
  const page = (Widget) => (
    <LightingProvider>
      <Change />
      <Suspense>
        <Widget />
      </Suspense>
    </LightingProvider>
  );
  const box = document.body.appendChild(document.createElement('div'));
  box.innerHTML = renderToString(page(library[name]));
  const served = box.firstElementChild;
  const complaints = vi.spyOn(console, 'error');
  const onRecoverableError = vi.fn();
  let arrive;
  const Late = lazy(() => new Promise((resolve) => (arrive = resolve)));
  const root = await act(async () => hydrateRoot(box, page(Late), { onRecoverableError }));
  onTestFinished(() => {
    act(() => root.unmount());
    box.remove();
    complaints.mockRestore();
  });
  await act(async () => arrive({ default: library[name] }));
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(complaints).not.toHaveBeenCalled();
  expect(box.firstElementChild).toBe(served);
  if (name === 'LightController') expect(box).toHaveTextContent('lamp');
});

const never = new Promise(() => {});

function Stall({ when }) {
  if (when) throw never;
  return null;
}

/** Renders `show(0)`. The result starts a transition to `show(1)` that never finishes. */
function renderStalling(show) {
  let setN;
  function Page() {
    const [n, set] = useState(0);
    useEffect(() => void (setN = set), []);
    return (
      <Suspense>
        {show(n)}
        <Stall when={n} />
      </Suspense>
    );
  }
  render(<Page />, { wrapper: StrictMode });
  return () => act(async () => startTransition(() => setN(1)));
}

/** What a canvas would draw, which jsdom cannot show. */
function Shown({ camera, ...props }) {
  const { scene, move } = useCanvasScene(props, { camera });
  const aside = ({ position: [x, y, z], ...rest }) => ({ ...rest, position: [x + 1, y, z] });
  return <button onClick={() => move('camera', aside)}>{scene.camera.position.join()}</button>;
}

describe('a render that is thrown away', () => {
  test('leaves the reader’s moves alone', async () => {
    const stall = renderStalling((n) => <Shown camera={{ position: [0, 1, 5 + n] }} />);
    const button = screen.getByRole('button');
    fireEvent.click(button);
    await stall();
    fireEvent.click(button);
    fireEvent.click(button);
    expect(button).toHaveTextContent('3,1,5');
  });

  test('changes the identity of nothing on show', async () => {
    const committed = new Set();
    function Keeps({ n }) {
      const [, poke] = useState();
      const value = useStable({ list: [n] });
      useEffect(() => void committed.add(value));
      return <button onClick={() => poke({})} />;
    }
    const stall = renderStalling((n) => <Keeps n={n} />);
    await stall();
    fireEvent.click(screen.getByRole('button'));
    expect([...committed]).toEqual([{ list: [0] }]);
  });
});

describe('taking the scene away', () => {
  const torus = { objects: [{ geometry: 'torus', material: 'gold' }] };
  const inProvider = (props) => (
    <LightingProvider {...props}>
      <MaterialPicker fields={['shininess']} />
    </LightingProvider>
  );
  const looks = ({ container }) => [
    container.textContent,
    ...[...container.querySelectorAll('canvas, input')].map((one) => one.value ?? one.getAttribute('aria-label')),
  ];

  test.each([
    ['a canvas', (props) => <LightingCanvas {...props} />, torus, {}],
    ['a canvas whose scene was bad', (props) => <LightingCanvas {...props} />, { objects: 3 }, {}],
    ['a canvas with a default', (props) => <LightingCanvas {...props} />, torus, { defaultScene: { objects: [] } }],
    ['a provider', inProvider, torus, {}],
    ['a listing', (props) => <SceneCode {...props} />, torus, {}],
  ])('leaves %s as if it never had one', (_, show, scene, rest) => {
    const fresh = looks(render(show(rest)));
    const used = render(show({ ...rest, scene }));
    expect(looks(used)).not.toEqual(fresh);
    used.rerender(show(rest));
    expect(looks(used)).toEqual(fresh);
  });

  test('takes the reader’s moves of it away too', () => {
    const { rerender } = render(<Shown scene={torus} />);
    const button = screen.getByRole('button');
    const home = button.textContent;
    fireEvent.click(button);
    expect(button.textContent).not.toBe(home);
    rerender(<Shown />);
    expect(button.textContent).toBe(home);
  });
});
