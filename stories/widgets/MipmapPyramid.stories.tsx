import type { Meta, StoryObj } from '@storybook/react-vite';
import { MipmapPyramid, TextureControls } from 'react-lighting-widgets';
import { waitForLighting } from 'react-lighting-widgets/testing';
import { expect } from 'storybook/test';
import { Bench } from '../parts/Figures';

const meta = {
  title: 'Widgets/MipmapPyramid',
  component: MipmapPyramid,
  argTypes: { texture: { control: 'select', options: ['checker', 'uv-grid', 'bricks', 'tiles', 'marble', 'wood'] } },
} satisfies Meta<typeof MipmapPyramid>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Each level averages the one before it, down to a single texel. */
export const Default: Story = {
  args: { texture: 'bricks', tint: false },
  async play({ canvas, canvasElement }) {
    await waitForLighting(canvasElement);
    await expect(canvas.getAllByRole('img')).toHaveLength(9);
    await expect(canvas.getByRole('img', { name: 'Level 8, 1 × 1 texels' })).toBeVisible();
  },
};

/** In a provider it shows the object's map. `tint` is the key to the `mipmap` view. */
export const WhichLevelWhere: Story = {
  args: { tint: true },
  render: (args) => (
    <Bench
      scene={{
        objects: [{ geometry: 'plane', scale: 30, material: { map: { source: 'checker', repeat: 12 } } }],
        camera: { position: [0, 2, 12], target: [0, 0, 6], fov: 45 },
        shading: { view: 'mipmap' },
      }}
    >
      <MipmapPyramid {...args} />
      <TextureControls fields={['map', 'anisotropy']} />
    </Bench>
  ),
  async play({ canvas, canvasElement, userEvent }) {
    const height = () => canvas.getByRole('group', { name: 'Mipmap' }).offsetHeight;
    const before = height();
    await userEvent.click(canvas.getByRole('radio', { name: 'Wood' }));
    await waitForLighting(canvasElement);
    await expect(canvas.getByRole('img', { name: 'Level 0, 64 × 64 × 64 texels' })).toBeVisible();
    await expect(height()).toBe(before);
    await userEvent.click(canvas.getByRole('radio', { name: 'Tiles' }));
    await waitForLighting(canvasElement);
    await expect(height()).toBe(before);
  },
};

/** A file that cannot be read gives its cause, in the same box. */
export const Failure: Story = {
  args: { texture: 'data:text/plain,hello' },
  parameters: { snapshot: false },
  async play({ canvas, canvasElement }) {
    await expect(waitForLighting(canvasElement)).rejects.toThrow('not an image');
    await expect(canvas.getByRole('alert')).toHaveTextContent('not an image');
  },
};
