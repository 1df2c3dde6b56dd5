import type { Meta, StoryObj } from '@storybook/react-vite';
import { LightController, type Light } from 'react-lighting-widgets';
import { expect, fireEvent, fn, waitFor } from 'storybook/test';
import { Bench } from '../parts/Figures';

const meta = {
  title: 'Widgets/LightController',
  component: LightController,
  args: { onChange: fn(), onChangeEnd: fn() },
  argTypes: { light: { control: 'text' } },
  render: (args, { parameters }) => (
    <Bench scene={parameters.scene}>
      <LightController {...args} />
    </Bench>
  ),
} satisfies Meta<typeof LightController>;

export default meta;
type Story = StoryObj<typeof meta>;

const lightsWith = (part: object) => expect.arrayContaining([expect.objectContaining(part)]);

/** Choose a light in the list to edit it, or drag its handle in the picture. */
export const Default: Story = {
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Add light' }));
    await expect(canvas.getByRole('radio', { name: 'light-3' })).toBeChecked();
    await userEvent.click(canvas.getByRole('button', { name: 'Remove light-3' }));
    await userEvent.click(canvas.getByRole('radio', { name: 'key' }));
    await expect(args.onChangeEnd).toHaveBeenCalledTimes(2);
  },
};

/** `light` cuts the controller down to one light. A spot light has the most to edit. */
export const SpotLight: Story = {
  args: { light: 'spot' },
  parameters: {
    scene: {
      ambient: [0.6, 0.6, 0.7],
      objects: [{ material: 'jade' }],
      lights: [
        {
          id: 'spot',
          type: 'spot',
          position: [-1.1, 1.5, 1.8],
          direction: [0, -1, 0],
          cutoff: 20,
          softness: 0.4,
          intensity: 0.85,
        },
      ],
    },
  },
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Aim at the origin' }));
    await expect(args.onChange).toHaveBeenLastCalledWith(lightsWith({ direction: [0.425, -0.58, -0.695] }));
  },
};

/** Under Advanced are a light's nine coefficients and the scene's ambient light. Here only the highlight is red. */
export const Coefficients: Story = {
  parameters: { scene: { objects: [{ material: 'chrome' }] } },
  async play({ canvas, userEvent, args }) {
    await userEvent.selectOptions(canvas.getByRole('combobox', { name: 'Attenuation' }), 'Custom');
    await userEvent.click(canvas.getByRole('button', { name: 'Advanced' }));
    await fireEvent.change(canvas.getByLabelText('Specular'), { target: { value: '#ff0000' } });
    await expect(args.onChangeEnd).toHaveBeenLastCalledWith(lightsWith({ specular: [1, 0, 0] }));
  },
};

/** One field of one light has no frame, and sits in running text. */
export const InAParagraph: Story = {
  args: { light: 'key', fields: ['intensity'] },
  render: (args) => (
    <Bench>
      <p style={{ margin: 0, lineHeight: 1.6 }}>
        Turn up the key light <LightController {...args} /> and the highlight spreads, as more of it passes the
        brightest value a screen can show. Now swing the blue fill light round{' '}
        <LightController light="fill" fields={['azimuth']} /> to find the far side of the spout.
      </p>
    </Bench>
  ),
  async play({ canvas }) {
    await fireEvent.change(canvas.getByRole('slider', { name: 'Intensity' }), { target: { value: 1.6 } });
    await waitFor(() => expect(canvas.getByRole('textbox', { name: 'Intensity value' })).toHaveValue('1.6'));
  },
};

const ring = Array.from({ length: 24 }, (_, i): Light => {
  const angle = (2 * Math.PI * i) / 24;
  const position = [1.3 * Math.cos(angle), 0.9 * Math.sin(angle) + 0.6, 1.5] as const;
  return { type: 'point', position, color: `hsl(${Math.round((360 * i) / 24)}, 100%, 55%)`, intensity: 0.2 };
});

/** The list scrolls, and the arrow keys move through it. A scene holds up to 256 lights. */
export const ManyLights: Story = {
  args: { fields: ['enabled', 'color', 'intensity', 'add', 'remove'] },
  parameters: { scene: { lights: ring, objects: [{ material: 'white-plastic' }] } },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText('light-2'));
    await expect(canvas.getByLabelText('Remove light-2')).toBeVisible();
  },
};

/** `labels` replaces any string, and the layout follows the direction of the text. */
export const RightToLeft: Story = {
  args: {
    dir: 'rtl',
    lang: 'ar',
    light: 'key',
    fields: ['enabled', 'color', 'intensity', 'position'],
    labels: {
      light: 'الضوء {name}',
      enabled: 'تشغيل',
      color: 'اللون',
      intensity: 'الشدة',
      position: 'الموضع',
      value: 'قيمة {name}',
      red: 'أحمر',
      green: 'أخضر',
      blue: 'أزرق',
    },
  },
  async play({ canvas }) {
    const left = (role: string, name: string) => canvas.getByRole(role, { name }).getBoundingClientRect().left;
    await expect(left('textbox', 'قيمة الشدة')).toBeLessThan(left('slider', 'الشدة'));
  },
};
