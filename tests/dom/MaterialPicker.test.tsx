import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { LightingProvider, MaterialPicker } from 'react-lighting-widgets';
import { materials } from '../../src/scene/materials';

const radio = (name) => screen.getByRole('radio', { name });

test('reports a name for a swatch, then a material with every other digit kept', async () => {
  const onChange = vi.fn();
  render(<MaterialPicker defaultValue="jade" onChange={onChange} />);
  expect(screen.getAllByRole('radio')).toHaveLength(24);
  await userEvent.click(radio('Brass'));
  expect(onChange).toHaveBeenLastCalledWith('brass');
  const slider = screen.getByRole('slider', { name: 'Shininess' });
  fireEvent.change(slider, { target: { value: slider.max } });
  expect(onChange).toHaveBeenLastCalledWith({ ...materials.brass, shininess: 1000 });
  expect(slider).toHaveAttribute('aria-valuetext', '1000');
  expect(screen.queryByRole('radio', { checked: true })).toBeNull();
  expect(screen.getByText('Custom')).toBeVisible();
});

test("takes the author's own swatches", async () => {
  const onChange = vi.fn();
  const clay = { diffuse: '#b66', shininess: 2 };
  render(<MaterialPicker presets={['gold', { name: 'Clay', material: clay }]} onChange={onChange} />);
  await userEvent.click(radio('Clay'));
  expect(onChange).toHaveBeenLastCalledWith(clay);
  expect(radio('Clay')).toBeChecked();
});

test('edits the back of a named object, starting from its front', async () => {
  const onSceneChange = vi.fn();
  const objects = [{ material: 'ruby' }, { id: 'bowl', material: 'jade' }];
  render(
    <LightingProvider defaultScene={{ objects }} onSceneChange={onSceneChange}>
      <MaterialPicker object="bowl" side="back" />
    </LightingProvider>,
  );
  expect(radio('Jade')).toBeChecked();
  await userEvent.click(radio('Gold'));
  expect(onSceneChange.mock.lastCall[0].objects).toMatchObject([objects[0], { ...objects[1], backMaterial: 'gold' }]);
});

test.each(['presets', 'diffuse', 'shininess'])('%s alone is phrasing content', (field) => {
  const { container } = render(<MaterialPicker fields={[field]} />);
  expect(container.querySelector('input')).not.toBeNull();
  expect(container.querySelector('div')).toBeNull();
});

test('translates preset names', () => {
  render(<MaterialPicker labels={{ gold: 'Or', part: '{part} de {name}', red: 'rouge', diffuse: 'diffus' }} />);
  expect(radio('Or')).toHaveAttribute('value', 'gold');
  expect(screen.getByRole('textbox', { name: 'rouge de diffus' })).toBeVisible();
});

test.each([
  [{ value: 'brasss' }, {}, 'material: no preset "brasss"; did you mean "brass"?'],
  [{ presets: ['gold', 'jad'] }, {}, 'presets[1]: no preset "jad"; did you mean "jade"?'],
  [{ presets: [{ name: 'A', material: { shininess: -1 } }] }, {}, 'presets[0].material.shininess'],
  [{ presets: ['gold', 'gold'] }, {}, 'presets: two are named "gold"'],
  [{ side: 'bakc' }, {}, 'side: no side "bakc"; did you mean "back"?'],
  [{ object: 'pto' }, { objects: [{ id: 'pot' }] }, 'object: no object "pto"; did you mean "pot"?'],
  [{}, { objects: [] }, 'the scene has none'],
  [{}, { objects: [{ material: 'glod' }] }, 'objects[0].material: no preset "glod"'],
])('explains %j in %j', (props, scene, message) => {
  render(
    <LightingProvider defaultScene={scene}>
      <MaterialPicker {...props} />
    </LightingProvider>,
  );
  expect(screen.getByRole('alert')).toHaveTextContent(message);
});

test('edits opacity, up to 1', async () => {
  const onChange = vi.fn();
  render(<MaterialPicker defaultValue={{ opacity: 0.2 }} fields={['opacity']} onChange={onChange} />);
  await userEvent.tripleClick(screen.getByRole('textbox'));
  await userEvent.keyboard('4{Enter}');
  expect(onChange.mock.calls).toEqual([[{ opacity: 1 }]]);
});

test('a swatch leaves textures on, unless they came with another swatch', async () => {
  const onChange = vi.fn();
  const presets = ['gold', { name: 'Wall', material: { map: 'bricks' } }];
  render(<MaterialPicker defaultValue={{ map: 'checker' }} presets={presets} onChange={onChange} />);
  await userEvent.click(radio('Gold'));
  expect(onChange).toHaveBeenLastCalledWith({ ...materials.gold, map: 'checker' });
  expect(radio('Gold')).toBeChecked();
  await userEvent.click(radio('Wall'));
  await userEvent.click(radio('Gold'));
  expect(onChange).toHaveBeenLastCalledWith('gold');
});

const modelMenu = () => screen.queryByRole('combobox', { name: 'Model' });
const roughness = () => screen.queryByRole('slider', { name: 'Roughness' });

test('shows model and roughness only when asked for, or in use', () => {
  const shown = (props) => {
    const { unmount } = render(<MaterialPicker presets={[]} {...props} />);
    const found = [modelMenu(), roughness()].map(Boolean);
    unmount();
    return found;
  };
  expect(shown({ value: 'gold' })).toEqual([false, false]);
  expect(shown({ value: { model: 'phong' } })).toEqual([true, false]);
  expect(shown({ value: { model: 'microfacet' } })).toEqual([true, true]);
  expect(shown({ value: 'gold', fields: ['model', 'roughness'] })).toEqual([true, true]);
});

test("keeps a model under another swatch, and an author's code while other models are tried", async () => {
  const onChange = vi.fn();
  const model = { name: 'Mine', glsl: 'vec3 reflection(vec3 n, vec3 l, vec3 v) { return kd; }' };
  render(<MaterialPicker presets={['gold']} defaultValue={{ model }} onChange={onChange} />);
  await userEvent.click(radio('Gold'));
  expect(onChange).toHaveBeenLastCalledWith({ ...materials.gold, model });
  expect(radio('Gold')).toBeChecked();
  await userEvent.selectOptions(modelMenu(), 'The scene’s');
  expect(onChange.mock.lastCall[0]).toStrictEqual(materials.gold);
  await userEvent.selectOptions(modelMenu(), 'Mine');
  expect(onChange).toHaveBeenLastCalledWith({ ...materials.gold, model });
});
