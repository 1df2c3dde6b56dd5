import type { Meta, StoryObj } from '@storybook/react-vite';
import { TermBreakdown } from 'react-lighting-widgets';
import { expect, fn } from 'storybook/test';

const meta = {
  title: 'Widgets/TermBreakdown',
  component: TermBreakdown,
  args: { style: { maxWidth: 932 }, onSceneChangeEnd: fn() },
} satisfies Meta<typeof TermBreakdown>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Orbit any picture and all follow. Only the highlight moves over the surface. */
export const Default: Story = {
  args: { defaultScene: { ambient: [0.7, 0.7, 0.7], camera: { fov: 29 } } },
  async play({ canvas, userEvent, args }) {
    await expect(canvas.getAllByRole('img')).toHaveLength(4);
    canvas.getByRole('img', { name: /^Diffuse/ }).focus();
    await userEvent.keyboard('{ArrowLeft}');
    await expect(args.onSceneChangeEnd).toHaveBeenCalledOnce();
  },
};

/** A material that glows adds a fifth picture. */
export const WithEmission: Story = {
  args: {
    defaultScene: {
      objects: [
        {
          geometry: 'torus',
          rotation: [35, 0, 15],
          scale: 1.05,
          material: { emission: '#5a1408', ambient: '#c07a50', diffuse: '#a8742f', specular: 'white', shininess: 50 },
        },
      ],
    },
  },
  async play({ canvas }) {
    await expect(canvas.getAllByRole('img')).toHaveLength(5);
    await expect(canvas.getByText('Emission')).toBeVisible();
  },
};

/** A bad scene gives its cause once, across the row. */
export const Failure: Story = {
  args: { scene: { objects: [{ material: { shininess: -1 } }] } },
  parameters: { snapshot: false },
  async play({ canvas }) {
    await expect(canvas.getByRole('alert')).toHaveTextContent('objects[0].material.shininess');
  },
};
