import type { Meta, StoryObj } from '@storybook/react-vite';
import { PixelProbe, type Material, type Scene } from 'react-lighting-widgets';
import { expect, fn } from 'storybook/test';
import { BRUSHED } from '../parts/models';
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

const lamp = [{ id: 'lamp', type: 'point', position: [1.5, 2, 3] }] as const;
const ball = (material: Material): Scene => ({
  objects: [{ geometry: 'sphere', scale: 1.35, material }],
  lights: lamp,
});

/** D, G and F, each with its formula and its number. */
export const Microfacet: Story = {
  args: { scene: ball({ diffuse: '#23508f', specular: '#332a1a', model: 'microfacet', roughness: 0.4 }) },
  play: async ({ canvas }) => {
    await expect(await canvas.findByText('where', {}, patient)).toBeVisible();
  },
};

export const OrenNayar: Story = {
  args: {
    scene: ball({ diffuse: '#c4703f', model: 'oren-nayar', roughness: 0.8 }),
    defaultValue: { x: 0.38, y: 0.62 },
  },
  play: Microfacet.play,
};

/** An author's model is run on the GPU. The probe gives what went in and what came out. */
export const CustomModel: Story = {
  args: { scene: ball({ diffuse: '#7a5a18', specular: '#4a3816', model: BRUSHED }) },
  play: async ({ canvas }) => {
    await expect(await canvas.findByText('inputs', {}, patient)).toBeVisible();
  },
};
