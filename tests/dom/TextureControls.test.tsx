import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { LightingProvider, TextureControls } from 'react-lighting-widgets';
import { readImage } from '../../src/components/TextureControls/readImage';
import { materials } from '../../src/scene/materials';

// jsdom decodes no images. The stories open real files.
vi.mock('../../src/components/TextureControls/readImage');

const choose = (name) => userEvent.click(screen.getByRole('radio', { name }));
const file = new File([''], 'wall.png', { type: 'image/png' });
const upload = () => userEvent.upload(screen.getByLabelText(/Choose or drop/), file);

function mount(props) {
  const onChangeEnd = vi.fn();
  render(<TextureControls {...props} onChangeEnd={onChangeEnd} />);
  return () => onChangeEnd.mock.lastCall?.[0];
}

function slowRead() {
  let finish;
  vi.mocked(readImage).mockReturnValueOnce(new Promise((resolve) => (finish = resolve)));
  return (url) => act(async () => finish(url));
}

test('matching maps come and go with a pattern, and coefficients change only on request', async () => {
  const last = mount({ defaultValue: 'ruby' });
  await choose('Bricks');
  expect(last()).toEqual({ ...materials.ruby, map: 'bricks', normalMap: 'bricks', specularMap: 'bricks' });
  await choose('Wood');
  expect(last()).toEqual({ ...materials.ruby, map: 'wood' });
  await userEvent.click(screen.getByRole('button', { name: 'Make it white' }));
  expect(last()).toEqual({ ...materials.ruby, map: 'wood', ambient: [1, 1, 1], diffuse: [1, 1, 1] });
});

test('placement keeps the maps lined up, and a new map joins them', async () => {
  const last = mount({ defaultValue: { map: { source: 'checker', repeat: 3, mode: 'decal' }, normalMap: 'own.png' } });
  await choose('Mirror');
  await choose('Tiles');
  expect(last()).toEqual({
    map: { source: 'tiles', repeat: 3, mode: 'decal', wrap: 'mirror' },
    normalMap: { source: 'own.png', wrap: 'mirror' },
    specularMap: { source: 'tiles', repeat: 3, wrap: 'mirror' },
  });
  await userEvent.click(screen.getByRole('switch', { name: 'Green points down' }));
  expect(Object.values(last()).map(({ greenDown }) => greenDown)).toEqual([undefined, true, undefined]);
});

test('an image keeps edits made while it was read, and stays on offer after a pattern', async () => {
  const last = mount({ defaultValue: { map: 'checker' } });
  const finish = slowRead();
  await upload();
  await choose('Clamp');
  await finish('data:wall');
  await choose('Wood');
  await choose('Own image');
  expect(last()).toEqual({ map: { source: 'data:wall', wrap: 'clamp' } });
});

test('a slow file never replaces a later choice', async () => {
  const last = mount({ defaultValue: {} });
  const finish = slowRead();
  await upload();
  await choose('Wood');
  await finish('data:wall');
  expect(last()).toEqual({ map: 'wood' });
});

test('a dropped file that is no image changes nothing', async () => {
  const last = mount();
  vi.mocked(readImage).mockRejectedValueOnce(new Error());
  fireEvent.drop(screen.getByLabelText('Normal map'), { dataTransfer: { types: ['Files'], files: [file] } });
  await waitFor(() => expect(screen.getByRole('alert')).toHaveTextContent('“wall.png” is not an image'));
  expect(last()).toBeUndefined();
});

test('edits the back of a named object', async () => {
  const onSceneChange = vi.fn();
  render(
    <LightingProvider defaultScene={{ objects: [{}, { id: 'bowl', material: {} }] }} onSceneChange={onSceneChange}>
      <TextureControls object="bowl" side="back" />
    </LightingProvider>,
  );
  await choose('Checker');
  const { material, backMaterial } = onSceneChange.mock.lastCall[0].objects[1];
  expect([material, backMaterial]).toEqual([{}, { map: 'checker' }]);
});

test.each(['map', 'repeat', 'minFilter', 'normalMap'])('%s alone is phrasing content', (field) => {
  const { container } = render(<TextureControls value={{ map: 'checker' }} fields={[field]} />);
  expect(container.querySelector('input, select')).not.toBeNull();
  expect(container.querySelector('div')).toBeNull();
});

test('says so when its fields have no texture to edit', () => {
  render(<TextureControls fields={['wrap']} />);
  expect(screen.getByText('No texture')).toBeVisible();
});
