import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { LightController, LightingProvider } from 'react-lighting-widgets';

const LIGHTS = [
  { id: 'key', type: 'point', position: [0, 3, 4] },
  { id: 'sun', type: 'directional', direction: [0, -1, 0] },
];

function setup(props = {}) {
  const onChange = vi.fn();
  render(<LightController defaultValue={LIGHTS} onChange={onChange} {...props} />);
  return { onChange, last: () => onChange.mock.lastCall[0] };
}

const get = (role, name) => screen.getByRole(role, { name });
const slide = (name, value) => fireEvent.change(get('slider', name), { target: { value } });

test('adds a light, opens it, and removes down to none without losing the focus', async () => {
  const { last } = setup();
  await userEvent.click(get('button', 'Add light'));
  expect(last().map(({ id }) => id)).toEqual(['key', 'sun', 'light-3']);
  expect(get('radio', 'light-3')).toBeChecked();
  for (const id of ['light-3', 'sun', 'key']) await userEvent.click(get('button', `Remove ${id}`));
  expect(last()).toEqual([]);
  expect(get('button', 'Remove')).toHaveFocus();
  expect(screen.getByText(/No lights/)).toBeVisible();
});

test('switches a light that is not open, and retypes the open one', async () => {
  const onChangeEnd = vi.fn();
  const { last } = setup({ onChangeEnd });
  await userEvent.click(get('radio', 'Spot'));
  await userEvent.click(get('switch', 'sun on'));
  expect(last()).toMatchObject([{ type: 'spot', direction: [0, -0.6, -0.8] }, { enabled: false }]);
  expect(onChangeEnd).toHaveBeenCalledTimes(2);
});

test('with 256 lights, shows one editor and adds no more', async () => {
  const { onChange } = setup({ defaultValue: Array.from({ length: 256 }, () => ({ ...LIGHTS[0], id: undefined })) });
  expect(screen.getAllByLabelText('Intensity')).toHaveLength(1);
  await userEvent.click(screen.getByText('Add light'));
  expect(onChange).not.toHaveBeenCalled();
  expect(screen.getByText('Add light')).toHaveAttribute('title', 'A scene holds at most 256 lights.');
});

test('refuses a direction of no length', async () => {
  const { onChange } = setup({ light: 'sun' });
  await userEvent.clear(get('textbox', 'Direction y'));
  await userEvent.keyboard('0{Tab}');
  expect(onChange).not.toHaveBeenCalled();
  expect(get('textbox', 'Direction y')).toHaveValue('-1');
});

test('the azimuth stays put at a pole and at −180°', () => {
  const { last } = setup({ light: 'sun' });
  slide('Azimuth', 90);
  slide('Elevation', 0);
  expect(last()[1].direction).toEqual([-1, 0, 0]);
  slide('Azimuth', -180);
  expect(get('slider', 'Azimuth')).toHaveValue('-180');
});

test('offers attenuation laws, and refuses three zeros', async () => {
  const { last } = setup();
  await userEvent.selectOptions(get('combobox', 'Attenuation'), 'Inverse square');
  await userEvent.selectOptions(get('combobox', 'Attenuation'), 'Custom');
  await userEvent.clear(get('textbox', 'Attenuation quadratic'));
  await userEvent.keyboard('0');
  expect(last()[0].attenuation).toEqual({ constant: 0, linear: 0, quadratic: 1 });
  await userEvent.keyboard('.2');
  expect(last()[0].attenuation.quadratic).toBe(0.2);
});

test('edits the coefficients and scene ambient of a provider', async () => {
  const onSceneChange = vi.fn();
  render(
    <LightingProvider defaultScene={{ lights: LIGHTS, ambient: [0.1, 0.1, 0.1] }} onSceneChange={onSceneChange}>
      <LightController />
    </LightingProvider>,
  );
  await userEvent.click(get('button', 'Advanced'));
  await userEvent.type(get('textbox', 'Specular green'), '{ArrowDown}');
  await userEvent.type(get('textbox', 'Scene ambient red'), '5');
  expect(onSceneChange.mock.lastCall[0]).toMatchObject({
    ambient: [0.15, 0.1, 0.1],
    lights: [{ specular: [1, 0.99, 1] }, {}],
  });
});

test('with no provider, scene ambient has props of its own', async () => {
  const onAmbientChange = vi.fn();
  const { onChange } = setup({ fields: ['sceneAmbient'], defaultAmbient: 'black', onAmbientChange });
  await userEvent.type(get('textbox', 'Scene ambient blue'), '.5');
  expect(onAmbientChange).toHaveBeenLastCalledWith([0, 0, 0.5]);
  expect(onChange).not.toHaveBeenCalled();
});

test('one field of one light is phrasing content, and reports the whole list', () => {
  const { last } = setup({ light: 'sun', fields: ['intensity'] });
  expect(get('group', 'Light: sun').outerHTML).not.toContain('<div');
  slide('Intensity', 2);
  expect(last()).toMatchObject([{ intensity: 1, enabled: true }, { intensity: 2 }]);
});

test('says when a lone field does not apply', () => {
  setup({ light: 'key', fields: ['cutoff'] });
  expect(get('group', 'Light: key')).toHaveTextContent('Cone angle does not apply to key.');
});

test('a controlled value moves only when the parent moves it', () => {
  const { last } = setup({ value: LIGHTS });
  slide('Intensity', 2);
  expect(last()[0].intensity).toBe(2);
  expect(get('slider', 'Intensity')).toHaveValue('1');
});

test.each([
  [{ light: 'kye' }, 'light: no light "kye"; did you mean "key"?'],
  [{ fields: ['intensty'] }, 'fields[0]: no field "intensty"; did you mean "intensity"?'],
  [{ value: [{ type: 'point' }] }, 'lights[0].position'],
  [{ value: null }, 'lights: expected a list of lights, got null.'],
  [{ ambient: 'rde' }, 'ambient: "rde" is not a colour'],
])('explains %j, and recovers', (props, message) => {
  const { rerender } = render(<LightController {...props} />);
  expect(screen.getByRole('alert')).toHaveTextContent(message);
  rerender(<LightController />);
  expect(get('slider', 'Intensity')).toBeVisible();
});
