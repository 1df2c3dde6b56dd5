import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { LightingProvider, ShadingModeToggle } from 'react-lighting-widgets';

const groups = () =>
  screen.getAllByRole('radiogroup').map((group) => [...group.querySelectorAll('input')].map(({ value }) => value));

test('it offers shadows and global illumination, and opts a ninth light out of shadows', async () => {
  const onSceneChange = vi.fn();
  render(
    <LightingProvider
      defaultScene={{ lights: Array(9).fill({ type: 'point', position: [0, 3, 0] }) }}
      onSceneChange={onSceneChange}
    >
      <ShadingModeToggle shadows illumination />
    </LightingProvider>,
  );
  await userEvent.click(screen.getByRole('switch', { name: 'Shadows' }));
  await userEvent.click(screen.getByRole('radio', { name: 'Global' }));
  const [{ shading, lights }] = onSceneChange.mock.lastCall;
  expect(shading).toMatchObject({ shadows: true, illumination: 'global' });
  expect(lights.map((light) => light.castShadow)).toEqual([...Array(8), false]);
});

test('is two groups of radios whose values are the option names', () => {
  render(<ShadingModeToggle />);
  expect(groups()).toEqual([
    ['flat', 'gouraud', 'phong'],
    ['lambert', 'phong', 'blinn', 'toon'],
  ]);
  expect(screen.getByRole('radio', { name: 'Phong (per pixel)' })).toBeChecked();
  expect(screen.getByRole('radio', { name: 'Phong' })).not.toBeChecked();
});

test('reports the complete shading', async () => {
  const onChangeEnd = vi.fn();
  render(<ShadingModeToggle defaultValue={{ bands: 7 }} terms={['specular']} onChangeEnd={onChangeEnd} />);
  await userEvent.click(screen.getByRole('radio', { name: 'Toon' }));
  await userEvent.click(screen.getByRole('switch'));
  expect(onChangeEnd).toHaveBeenCalledTimes(2);
  expect(onChangeEnd.mock.lastCall[0]).toMatchObject({
    interpolation: 'phong',
    model: 'toon',
    bands: 7,
    terms: { ambient: true, diffuse: true, specular: false, emission: true },
  });
});

test.each([[false], [[]]])('takes a subset, and hides an axis given %j', (none) => {
  render(<ShadingModeToggle interpolations={none} models={['toon', 'lambert']} />);
  expect(groups()).toEqual([['toon', 'lambert']]);
});

test('reads its default only once', () => {
  const { rerender } = render(<ShadingModeToggle defaultValue={{ model: 'toon' }} />);
  rerender(<ShadingModeToggle defaultValue={{ model: 'lambert' }} />);
  expect(screen.getByRole('radio', { name: 'Toon' })).toBeChecked();
});

test('explains a misspelt option', () => {
  render(<ShadingModeToggle interpolations={['gourad']} />);
  expect(screen.getByRole('alert')).toHaveTextContent('no interpolation "gourad"; did you mean "gouraud"?');
});
