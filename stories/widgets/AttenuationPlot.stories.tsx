import type { Meta, StoryObj } from '@storybook/react-vite';
import { AttenuationPlot, LightController, type Attenuation, type Scene } from 'react-lighting-widgets';
import { expect, fn } from 'storybook/test';
import { Bench } from '../parts/Figures';

/** Balls at 2, 4, 6 and 8 from a lamp. */
const row = (attenuation: Attenuation): Scene => ({
  objects: [
    ...[2, 4, 6, 8].map((x) => ({
      geometry: 'sphere' as const,
      scale: 0.6,
      position: [x, 0.6, 0] as const,
      material: { diffuse: '#eee', specular: '#333' },
    })),
    { geometry: 'plane', scale: 40, material: { diffuse: '#999', specular: 'black' } },
  ],
  lights: [{ id: 'lamp', type: 'point', position: [0.4, 1.5, 0.8], color: '#ffe9c4', intensity: 2, attenuation }],
  ambient: [0.08, 0.09, 0.12],
  camera: { position: [2, 7.5, 10.5], target: [3.9, 0.3, 0] },
});

const meta = {
  title: 'Widgets/AttenuationPlot',
  component: AttenuationPlot,
  args: { onChange: fn(), onChangeEnd: fn() },
  render: (args) => (
    <Bench scene={row(args.attenuation ?? { linear: 0.1, quadratic: 0.1 })}>
      <AttenuationPlot {...args} />
      {!args.attenuation && <LightController light="lamp" fields={['attenuation', 'intensity']} />}
    </Bench>
  ),
} satisfies Meta<typeof AttenuationPlot>;

export default meta;
type Story = StoryObj<typeof meta>;

/** It follows the provider's light. Drag the marker to read both curves. */
export const Default: Story = {
  async play({ canvas, userEvent, args }) {
    canvas.getByRole('slider', { name: 'Distance' }).focus();
    await userEvent.keyboard('{PageUp}');
    await expect(args.onChangeEnd).toHaveBeenLastCalledWith(3);
    await expect(canvas.getByText('0.455')).toBeVisible();
    await expect(canvas.getByText('0.111')).toBeVisible();
  },
};

/** Coefficients of your own. With no constant term, a light grows without limit close up. */
export const OwnCoefficients: Story = {
  args: { attenuation: { constant: 0, linear: 1 }, range: 6 },
  async play({ canvas }) {
    await expect(canvas.getByRole('slider')).toHaveAttribute(
      'aria-valuetext',
      '2: this light 0.500, inverse square 0.250',
    );
  },
};
