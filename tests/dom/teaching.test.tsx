import { act, fireEvent, render, screen } from '@testing-library/react';
import { createRef, Profiler } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { AttenuationPlot, LobePlot, ShadingCompare, TermBreakdown, VectorDiagram } from 'react-lighting-widgets';
import { LightingProvider, useLighting } from 'react-lighting-widgets';

beforeEach(() => void vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(null));

const slider = (name) => screen.getByRole('slider', { name });
function press(element, key, init) {
  fireEvent.keyDown(element, { key, ...init });
  fireEvent.keyUp(element, { key });
}

function inProvider(scene, widget) {
  const renders = vi.fn();
  const lighting = createRef();
  const Reach = () => (
    <i
      ref={(
        (current) => () =>
          void (lighting.current = current)
      )(useLighting())}
    />
  );
  render(
    <LightingProvider defaultScene={scene}>
      <Reach />
      <Profiler id="widget" onRender={renders}>
        {widget}
      </Profiler>
    </LightingProvider>,
  );
  renders.mockClear();
  return { renders, edit: (part) => act(() => lighting.current.setScene((current) => ({ ...current, ...part }))) };
}

describe.each(Object.entries({ VectorDiagram, LobePlot, AttenuationPlot, ShadingCompare, TermBreakdown }))(
  '%s',
  (_, Widget) => {
    test('passes ref, labels and DOM props to its root', () => {
      const ref = createRef();
      render(<Widget ref={ref} id="own" className="mine" style={{ width: 300 }} labels={{ title: 'Titre' }} />);
      expect(screen.getByRole('group', { name: 'Titre' })).toBe(ref.current);
      expect(ref.current).toHaveClass('mine');
      expect([ref.current.id, ref.current.style.width]).toEqual(['own', '300px']);
    });

    test('renders on a server with a described picture, no styles and no digits that engines differ in', () => {
      const html = renderToString(<Widget />);
      expect(html).toMatch(/role="img" aria-label="\w/);
      expect(html).not.toMatch(/ style=|<style|NaN|\.\d{10}/);
    });
  },
);

test.each([
  [VectorDiagram, { value: { normal: 80 } }, 'value.normal: expected a finite number from -45 to 45'],
  [VectorDiagram, { vectors: ['q'] }, 'vectors[0]: no vector "q"'],
  [LobePlot, { material: 'brasss' }, 'did you mean "brass"?'],
  [LobePlot, { shininess: NaN }, 'shininess: expected'],
  [LobePlot, { blinnShininess: -1 }, 'blinnShininess: expected'],
  [LobePlot, { plots: ['curve'] }, 'did you mean "curves"?'],
  [LobePlot, { models: ['microfacets'] }, 'models[0]: no model "microfacets"; did you mean "microfacet"?'],
  [LobePlot, { models: [{ model: 'microfacet', roughness: 2 }] }, 'models[0].roughness: expected'],
  [LobePlot, { models: ['phong', 'blinn', 'toon', 'lambert', 'microfacet'] }, 'over the limit of 4'],
  [LobePlot, { scale: 'logs' }, 'did you mean "log"?'],
  [LobePlot, { value: 90 }, 'value: expected'],
  [AttenuationPlot, { attenuation: { constant: 0 } }, 'divides by zero'],
  [AttenuationPlot, { range: 0 }, 'range: expected'],
  [AttenuationPlot, { light: 'key' }, 'no LightingProvider'],
  [ShadingCompare, { left: { shading: { model: 'blin' } } }, 'left.shading.model'],
  [ShadingCompare, { right: null }, 'right: expected'],
  [ShadingCompare, { left: { material: 'gold' }, object: 'cup' }, 'no object "cup"'],
  [ShadingCompare, { value: 50 }, 'value: expected'],
  [ShadingCompare, { mode: 'diff' }, 'mode: no mode "diff"'],
  [TermBreakdown, { shading: { model: 'blin' } }, 'shading.model'],
])('bad props %# give their cause, and the widget recovers', (Widget, props, message) => {
  const { rerender } = render(<Widget {...props} />);
  expect(screen.getAllByRole('alert')[0]).toHaveTextContent(message);
  rerender(<Widget />);
  expect(screen.queryByRole('alert')).toBeNull();
});

test.each([
  [LobePlot, { shininess: 0, value: 0 }],
  [LobePlot, { shininess: 1e6, value: 89 }],
  [AttenuationPlot, { attenuation: { constant: 0, quadratic: 1 }, value: 0 }],
  [AttenuationPlot, { attenuation: { constant: 0.001 }, range: 0.01 }],
  [VectorDiagram, { value: { light: 90, eye: -90 } }],
])('extreme props %# draw finite shapes', (Widget, props) => {
  expect(renderToString(<Widget {...props} />)).not.toMatch(/NaN|Infinity|role="alert"/);
});

test('VectorDiagram steps by key within its limits, and obeys a parent', () => {
  const [onChange, onChangeEnd] = [vi.fn(), vi.fn()];
  const { rerender } = render(<VectorDiagram defaultValue={{ light: -55 }} {...{ onChange, onChangeEnd }} />);
  press(slider('Light'), 'ArrowLeft', { shiftKey: true });
  expect(screen.getByText('0.500')).toBeVisible();
  expect(screen.getByRole('status')).toBeEmptyDOMElement();
  press(slider('Normal'), 'End');
  press(slider('Normal'), 'ArrowRight');
  expect(onChangeEnd).toHaveBeenLastCalledWith({ light: -60, eye: 60, normal: 45 });
  expect(screen.getByRole('status')).toHaveTextContent('light is behind');
  rerender(<VectorDiagram value={{ eye: 10 }} onChange={onChange} />);
  press(slider('Eye'), 'ArrowUp');
  expect(onChange).toHaveBeenLastCalledWith({ light: -35, eye: 11, normal: 0 });
  expect(slider('Eye')).toHaveAttribute('aria-valuenow', '10');
});

test("LobePlot follows its object's exponent and nothing else", () => {
  const objects = (shininess, diffuse) => [{}, { id: 'b', material: { shininess, diffuse } }];
  const { renders, edit } = inProvider({ objects: objects(1, 'red') }, <LobePlot object="b" />);
  expect(screen.getByText('half at ±60°')).toBeVisible();
  edit({ objects: objects(1, 'blue'), lights: [] });
  expect(renders).not.toHaveBeenCalled();
  edit({ objects: objects(2, 'blue') });
  expect(screen.getByText('half at ±45°')).toBeVisible();
});

test("LobePlot shows a material's own model, and the share that it reflects", async () => {
  const objects = (diffuse) => [{ material: { model: 'oren-nayar', roughness: 0, diffuse } }];
  const { edit } = inProvider({ objects: objects([0.5, 0, 0]) }, <LobePlot plots={['solid', 'energy']} />);
  expect(await screen.findByText('reflects 50%', {}, { timeout: 10_000 })).toBeVisible();
  expect(screen.getByText('Oren–Nayar')).toBeVisible();
  edit({ objects: objects([0, 0.8, 0]) });
  expect(await screen.findByText('reflects 80%', {}, { timeout: 10_000 })).toBeVisible();
  expect(document.body.innerHTML).not.toMatch(/NaN|Infinity/);
});

test('AttenuationPlot follows the first light that fades and nothing else', () => {
  const lights = (linear, x) => [
    { type: 'point', position: [0, 0, 0] },
    { type: 'point', position: [x, 0, 0], attenuation: { linear } },
  ];
  const { renders, edit } = inProvider({ lights: lights(1, 1) }, <AttenuationPlot />);
  expect(slider('Distance')).toHaveAttribute('aria-valuetext', '2: this light 0.333, inverse square 0.250');
  edit({ lights: lights(1, 2) });
  expect(renders).not.toHaveBeenCalled();
  edit({ lights: lights(2, 2) });
  expect(screen.getByText('0.200')).toBeVisible();
  edit({ lights: [] });
  expect(screen.getByRole('alert')).toHaveTextContent('add a light');
});

test.each([ShadingCompare, TermBreakdown])('widget %# reports one failure once', (Widget) => {
  const onError = vi.fn();
  render(<Widget scene={{ ambient: 'nope' }} onError={onError} />);
  expect(onError).toHaveBeenCalledOnce();
});

test('ShadingCompare names its sides after what differs', () => {
  render(<ShadingCompare left={{ shading: { model: 'toon' } }} right={{ material: 'jade' }} />);
  expect(slider('Divider')).toHaveAttribute('aria-valuetext', '50% Toon, the rest Blinn, jade');
});

test('TermBreakdown adds emission when there is some, and says when the sum is not plain', () => {
  const { edit } = inProvider({}, <TermBreakdown />);
  expect(screen.queryByText(/Emission|plain sum/)).toBeNull();
  edit({ objects: [{ backMaterial: { emission: 'red' } }], shading: { gamma: 'srgb' } });
  expect(screen.getAllByText(/Emission|plain sum/)).toHaveLength(2);
});
