import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { LightingProvider, ShapePicker } from 'react-lighting-widgets';

const radio = (name) => screen.getByRole('radio', { name });

async function typeSegments(text) {
  await userEvent.tripleClick(screen.getByLabelText('Segments value'));
  await userEvent.paste(text);
  await userEvent.keyboard('{Enter}');
}

test('carries chosen segments between round shapes only, and keeps overlays', async () => {
  const onChangeEnd = vi.fn();
  render(<ShapePicker onChangeEnd={onChangeEnd} />);
  await userEvent.click(radio('Sphere'));
  expect(onChangeEnd).toHaveBeenLastCalledWith({ geometry: 'sphere' });
  await typeSegments('9');
  await typeSegments('7.5');
  await userEvent.click(radio('Torus'));
  expect(onChangeEnd).toHaveBeenLastCalledWith({ geometry: { type: 'torus', segments: 9 } });
  await userEvent.click(screen.getByRole('switch', { name: 'Wireframe' }));
  await userEvent.click(radio('Cube'));
  expect(onChangeEnd).toHaveBeenLastCalledWith({ geometry: 'cube', overlays: { wireframe: true } });
  expect(screen.getByText(/12 triangles/)).toBeVisible();
});

test('leaves a mesh alone until a shape is chosen', async () => {
  const onChange = vi.fn();
  const geometry = { type: 'mesh', positions: [0, 0, 0, 1, 0, 0, 0, 1, 0] };
  render(<ShapePicker defaultValue={{ geometry }} shapes={['cone']} onChange={onChange} />);
  expect(screen.getByText('Custom')).toBeVisible();
  expect(screen.queryByRole('slider')).toBeNull();
  await userEvent.click(screen.getByRole('switch', { name: 'Face normals' }));
  expect(onChange.mock.lastCall[0].geometry.positions).toBe(geometry.positions);
  await userEvent.click(screen.getByRole('radio'));
  expect(onChange.mock.lastCall[0].geometry).toBe('cone');
});

test("stays inside the scene's triangle limit", async () => {
  const onChange = vi.fn();
  // The planes leave room for 160 triangles.
  const planes = [1000, 1000, 706, 38, 6, 2].map((segments) => ({ geometry: { type: 'plane', segments } }));
  render(
    <LightingProvider defaultScene={{ objects: [...planes, { id: 'mine', geometry: 'plane' }] }}>
      <ShapePicker object="mine" onChange={onChange} />
    </LightingProvider>,
  );
  const slider = screen.getByRole('slider');
  fireEvent.change(slider, { target: { value: slider.max } });
  expect(onChange).toHaveBeenLastCalledWith({ geometry: { type: 'plane', segments: 8 } });
  await userEvent.click(radio('Cylinder'));
  expect(onChange).toHaveBeenLastCalledWith({ geometry: { type: 'cylinder', segments: 40 } });
  await typeSegments('5');
  await typeSegments('900');
  expect(onChange).toHaveBeenLastCalledWith({ geometry: { type: 'cylinder', segments: 40 } });
  await userEvent.click(radio('Teapot'));
  expect(screen.getByRole('alert')).toHaveTextContent('Teapot would take the scene over its triangle limit.');
  expect(radio('Cylinder')).toBeChecked();
});

test.each(['shapes', 'segments', 'wireframe'])('%s alone is phrasing content', (field) => {
  const { container } = render(<ShapePicker fields={[field]} />);
  expect(container.querySelector('input')).not.toBeNull();
  expect(container.querySelector('div')).toBeNull();
});

test.each([
  [{ value: { geometry: 'cueb' } }, 'value.geometry: no shape "cueb"; did you mean "cube"?'],
  [{ shapes: ['torsu'] }, 'shapes[0]: no shape "torsu"'],
  [{ fields: ['segment'] }, 'did you mean "segments"?'],
  [{ object: 'pot' }, 'object: no object "pot"'],
])('explains %j', (props, message) => {
  render(<ShapePicker {...props} />, { wrapper: LightingProvider });
  expect(screen.getByRole('alert')).toHaveTextContent(message);
});
