import type { Meta, StoryObj } from '@storybook/react-vite';
import { MaterialPicker } from 'react-lighting-widgets';
import { expect, fireEvent, fn } from 'storybook/test';
import { Bench } from '../parts/Figures';

const meta = {
  title: 'Widgets/MaterialPicker',
  component: MaterialPicker,
  args: { onChange: fn(), onChangeEnd: fn() },
  argTypes: {
    fields: {
      control: 'check',
      options: ['presets', 'model', 'ambient', 'diffuse', 'specular', 'emission', 'shininess', 'roughness', 'opacity'],
    },
  },
  render: (args, { parameters }) => (
    <Bench scene={parameters.scene}>
      <MaterialPicker {...args} />
    </Bench>
  ),
} satisfies Meta<typeof MaterialPicker>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Start from a preset, then change any coefficient. */
export const Default: Story = {
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('radio', { name: 'Gold' }));
    await expect(args.onChange).toHaveBeenLastCalledWith('gold');
    await expect(canvas.getByRole('textbox', { name: 'Shininess value' })).toHaveValue('51.2');
  },
};

/** `presets` mixes built-in names with materials of your own. */
export const OwnPresets: Story = {
  args: {
    fields: ['presets', 'diffuse', 'shininess'],
    presets: [
      'polished-copper',
      'jade',
      { name: 'Chalk', material: { diffuse: '#d8d4c8', ambient: '#555', specular: 'black' } },
      { name: 'Cobalt glaze', material: { diffuse: '#1f4fbf', specular: 'white', shininess: 300 } },
      { name: 'Ember', material: { diffuse: '#663322', emission: '#551100', shininess: 8 } },
    ],
  },
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('radio', { name: 'Cobalt glaze' }));
    await expect(args.onChange).toHaveBeenLastCalledWith(expect.objectContaining({ shininess: 300 }));
  },
};

/** `object` chooses which of the scene's objects to edit. */
export const OneOfTwoObjects: Story = {
  args: { object: 'ring', fields: ['presets', 'shininess'] },
  argTypes: { object: { control: 'inline-radio', options: ['ball', 'ring'] } },
  parameters: {
    scene: {
      objects: [
        { id: 'ball', geometry: 'sphere', material: 'pewter', position: [-1, 0, 0], scale: 0.75 },
        { id: 'ring', geometry: 'torus', material: 'gold', position: [0.9, 0, 0], rotation: [50, 0, 20], scale: 0.8 },
      ],
    },
  },
  async play({ canvas, userEvent }) {
    await expect(canvas.getByRole('radio', { name: 'Gold' })).toBeChecked();
    await userEvent.click(canvas.getByRole('radio', { name: 'Ruby' }));
    await expect(canvas.getByText('Ruby')).toBeVisible();
  },
};

/** A single field has no frame, and sits in running text. */
export const InAParagraph: Story = {
  args: { fields: ['shininess'] },
  render: (args) => (
    <Bench scene={{ objects: [{ material: 'red-plastic' }] }}>
      <p style={{ margin: 0, lineHeight: 1.6 }}>
        A smoother surface gathers its highlight into a smaller spot. Raise the exponent <MaterialPicker {...args} />{' '}
        and the plastic turns to lacquer. Each third of the slider multiplies it by ten.
      </p>
    </Bench>
  ),
  async play({ canvas, args }) {
    await fireEvent.change(canvas.getByRole('slider', { name: 'Shininess' }), { target: { value: 80 } });
    await expect(args.onChange).toHaveBeenLastCalledWith(expect.objectContaining({ shininess: 100 }));
  },
};
