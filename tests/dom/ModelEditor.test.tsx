import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { LightingProvider, ModelEditor } from 'react-lighting-widgets';
import { expect, test, vi } from 'vitest';
import { reflection } from '../support/custom-models';

const PATIENCE = { timeout: 20_000 };
const code = () => screen.getByRole('textbox', { name: 'GLSL code' });
const type = (value) => fireEvent.change(code(), { target: { value } });
const [first, second, third] = ['kd', 'ks', 'n'].map((name) => ({ glsl: reflection(`return ${name};`) }));

test("with no GPU, code is read and then reported; a parent's late echo loses no typing", async () => {
  const [onChange, onChangeEnd] = [vi.fn(), vi.fn()];
  const editor = (value) => <ModelEditor {...{ value, onChange, onChangeEnd }} />;
  const { rerender } = render(editor(first));
  type(second.glsl);
  await waitFor(() => expect(onChangeEnd).toHaveBeenCalledWith(second), PATIENCE);
  type('unfinished');
  rerender(editor(second));
  await screen.findByText('The last model that worked stays in use.', {}, PATIENCE);
  expect(code()).toHaveValue('unfinished');
  expect(code()).toBeInvalid();
  expect(onChange.mock.calls).toEqual([[second]]);

  rerender(editor(third));
  expect(code()).toHaveValue(third.glsl);
  expect(code()).toBeValid();
});

test('it edits one side of one object, and keeps the rest of the material', async () => {
  const onSceneChange = vi.fn();
  render(
    <LightingProvider defaultScene={{ objects: [{}, { id: 'b', material: 'jade' }] }} onSceneChange={onSceneChange}>
      <ModelEditor object="b" side="back" labels={{ edited: 'My {name}' }} />
    </LightingProvider>,
  );
  type(first.glsl);
  await waitFor(() => expect(onSceneChange).toHaveBeenCalled(), PATIENCE);
  expect(onSceneChange.mock.lastCall[0].objects[1]).toMatchObject({
    material: 'jade',
    backMaterial: { diffuse: [0.54, 0.89, 0.63], model: { name: 'My Blinn', ...first } },
  });
});

test('a bad value is named, and code stays text on a server', () => {
  render(<ModelEditor value="phnog" />);
  expect(screen.getByRole('alert')).toHaveTextContent(/model: .*"phong"/);
  expect(renderToString(<ModelEditor value={{ glsl: '</textarea><b>' }} />)).not.toContain('<b>');
});
