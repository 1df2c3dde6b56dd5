import type { Meta, StoryObj } from '@storybook/react-vite';
import { PixelProbe } from 'react-lighting-widgets';
import { expect, fn } from 'storybook/test';
import { stillLife, surfaceOf } from '../parts/scenes';

const meta = { title: 'Widgets/PixelProbe', component: PixelProbe, args: { style: { maxWidth: 960 } } } satisfies Meta<
  typeof PixelProbe
>;

export default meta;
type Story = StoryObj<typeof meta>;

const patient = { timeout: 20_000 };

/** Click or tap a point, drag the ring, or focus it and use the arrow keys. The ringed dot is v, which points at you. */
export const Default: Story = {
  args: { onChange: fn() },
  play: async ({ args, canvas, userEvent }) => {
    (await canvas.findByRole('button', { name: /Probed point/ }, patient)).focus();
    await canvas.findByText(/^Pixel \d+/, {}, patient);
    await userEvent.keyboard('{ArrowLeft}{ArrowLeft}');
    await expect(args.onChange).toHaveBeenCalledTimes(2);
  },
};

/** Three vertices, their colours and their weights. Choose one to see its working. */
export const Gouraud: Story = {
  args: {
    scene: {
      objects: [{ geometry: { type: 'sphere', segments: 12 }, material: 'turquoise', scale: 1.35 }],
      shading: { interpolation: 'gouraud' },
    },
    defaultValue: { x: 0.56, y: 0.44 },
  },
  play: async ({ canvas }) => {
    await expect(await canvas.findAllByRole('button', { name: /^Vertex/ }, patient)).toHaveLength(3);
  },
};

/** It follows a map, a normal map and a specular map. */
export const Textured: Story = {
  args: {
    scene: {
      objects: [{ geometry: 'cube', rotation: [0, 35, 0], scale: 1.1, material: surfaceOf('bricks') }],
      lights: [{ id: 'lamp', type: 'point', position: [1.6, 1.4, 2], intensity: 1.6, attenuation: { linear: 0.2 } }],
    },
    defaultValue: { x: 0.56, y: 0.56 },
  },
};

/** It says when a light gives nothing, and why. */
export const InShadow: Story = {
  args: {
    scene: stillLife([
      { id: 'sun', type: 'directional', direction: [1, -1, 0.5] },
      { id: 'spot', type: 'spot', position: [-2, 1.6, 1], direction: [0, -1, 0], cutoff: 18, intensity: 0.25 },
      { id: 'panel', type: 'area', position: [1.5, 2, 0], direction: [0, -1, 0], intensity: 0.25, castShadow: false },
    ]),
    defaultValue: { x: 0.62, y: 0.67 },
  },
  play: async ({ canvas }) => {
    await expect(await canvas.findByText(/is in shadow/, {}, patient)).toBeVisible();
    await expect(canvas.getByText(/outside its cone/)).toBeVisible();
  },
};
