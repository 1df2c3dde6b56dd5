import type { Meta, StoryObj } from '@storybook/react-vite';
import { ShadingCompare } from 'react-lighting-widgets';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { expect, fn } from 'storybook/test';

const meta = {
  title: 'Widgets/ShadingCompare',
  component: ShadingCompare,
  args: {
    scene: {
      objects: [{ geometry: { type: 'sphere', segments: 20 }, material: 'brass', scale: 1.25 }],
      lights: [{ id: 'key', type: 'point', position: [0.15, 1.6, 2.4], intensity: 0.8 }],
    },
    style: { maxWidth: 560 },
    onChange: fn(),
    onChangeEnd: fn(),
    onModeChange: fn(),
  },
  argTypes: { mode: { control: 'inline-radio', options: ['split', 'difference'] } },
} satisfies Meta<typeof ShadingCompare>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Gouraud against per-pixel interpolation, on a coarse sphere. Drag the divider across the highlight. */
export const Default: Story = {
  async play({ canvas, userEvent, args }) {
    canvas.getByRole('slider', { name: 'Divider' }).focus();
    await userEvent.keyboard('{ArrowRight}');
    await expect(args.onChangeEnd).toHaveBeenLastCalledWith(0.52);
  },
};

/** The difference is black at the vertices, where both evaluate the same equation. */
export const Difference: Story = {
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.click(canvas.getByRole('radio', { name: 'Difference' }));
    await waitForLighting(canvasElement);
    const { data } = readPixels(canvasElement);
    await expect([...data.subarray(0, 4)]).toEqual([0, 0, 0, 255]);
    await expect(data.some((level, i) => i % 4 === 0 && level > 100)).toBe(true);
  },
};

const blue = { diffuse: '#27508f', specular: '#ccc' };

/** Each side may have its own material and label. */
export const PhongAgainstBlinn: Story = {
  args: {
    scene: {},
    left: { shading: { model: 'phong' }, material: { ...blue, shininess: 20 }, label: 'Phong, 20' },
    right: { shading: { model: 'blinn' }, material: { ...blue, shininess: 20 }, label: 'Blinn, 20' },
    defaultValue: 0.44,
    handles: ['fill'],
  },
  async play({ canvas }) {
    await expect(canvas.getByRole('slider')).toHaveAttribute('aria-valuetext', '44% Phong, 20, the rest Blinn, 20');
  },
};

/** A bad prop gives its cause, in the same box. */
export const Failure: Story = {
  args: { right: { material: { shininess: -1 } } },
  parameters: { snapshot: false },
  async play({ canvas }) {
    await expect(canvas.getByRole('alert')).toHaveTextContent('right.material.shininess');
  },
};
