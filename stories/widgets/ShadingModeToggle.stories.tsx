import type { Meta, StoryObj } from '@storybook/react-vite';
import { ShadingModeToggle } from 'react-lighting-widgets';
import { expect, fn } from 'storybook/test';
import { Bench } from '../parts/Figures';

// Coarse, so that the three interpolations differ at a glance.
const scene = { objects: [{ geometry: { type: 'sphere', segments: 20 }, material: 'brass', scale: 1.15 }] } as const;

const meta = {
  title: 'Widgets/ShadingModeToggle',
  component: ShadingModeToggle,
  args: { onChange: fn(), onChangeEnd: fn() },
  argTypes: {
    interpolations: { control: 'inline-check', options: ['flat', 'gouraud', 'phong'] },
    models: { control: 'inline-check', options: ['lambert', 'phong', 'blinn', 'toon'] },
    terms: { control: 'inline-check', options: ['ambient', 'diffuse', 'specular', 'emission'] },
  },
  render: (args) => (
    <Bench scene={scene}>
      <ShadingModeToggle {...args} />
    </Bench>
  ),
} satisfies Meta<typeof ShadingModeToggle>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Where the equation is evaluated and which equation it is are separate choices. All twelve pairs work. */
export const Default: Story = {
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('radio', { name: 'Flat' }));
    await expect(args.onChange).toHaveBeenLastCalledWith(
      expect.objectContaining({ interpolation: 'flat', model: 'blinn' }),
    );
  },
};

/** One axis alone. Gouraud shading breaks up a highlight that falls between vertices. */
export const InterpolationOnly: Story = {
  args: { models: [] },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('radio', { name: 'Gouraud' }));
    await expect(canvas.getByRole('radio', { checked: true })).toHaveAttribute('value', 'gouraud');
  },
};

/** A chosen subset. At the same exponent, Phong's highlight is smaller than Blinn's. */
export const PhongOrBlinn: Story = {
  args: { interpolations: [], models: ['phong', 'blinn'] },
  async play({ canvas, userEvent, args }) {
    await expect(canvas.getAllByRole('radio')).toHaveLength(2);
    await userEvent.click(canvas.getByRole('radio', { name: 'Phong' }));
    await expect(args.onChange).toHaveBeenLastCalledWith(expect.objectContaining({ model: 'phong' }));
  },
};

/** `terms` adds a switch for each term of the equation. */
export const TermSwitches: Story = {
  args: { terms: ['ambient', 'diffuse', 'specular', 'emission'] },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('switch', { name: 'Diffuse' }));
    await expect(canvas.getByRole('switch', { name: 'Diffuse' })).not.toBeChecked();
  },
};
