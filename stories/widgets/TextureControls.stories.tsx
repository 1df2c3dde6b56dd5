import type { Meta, StoryObj } from '@storybook/react-vite';
import { TextureControls } from 'react-lighting-widgets';
import { expect, fn, waitFor } from 'storybook/test';
import { Bench } from '../parts/Figures';

const meta = {
  title: 'Widgets/TextureControls',
  component: TextureControls,
  args: { onChange: fn(), onChangeEnd: fn() },
  argTypes: {
    fields: {
      control: 'check',
      options: [
        'map',
        'base',
        'mode',
        'repeat',
        'offset',
        'wrap',
        'magFilter',
        'minFilter',
        'anisotropy',
        'normalMap',
        'strength',
        'greenDown',
        'specularMap',
      ],
    },
  },
  render: (args, { parameters }) => (
    <Bench scene={parameters.scene}>
      <TextureControls {...args} />
    </Bench>
  ),
} satisfies Meta<typeof TextureControls>;

export default meta;
type Story = StoryObj<typeof meta>;

const cube = (material: object) => ({ objects: [{ geometry: 'cube', rotation: [0, -32, 0], scale: 1.1, material }] });

/** Bricks and tiles bring their normal and specular maps. A white base shows a pattern's own colours. */
export const Default: Story = {
  parameters: { scene: cube({ diffuse: 'steelblue' }) },
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('radio', { name: 'Bricks' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Make it white' }));
    await expect(args.onChange).toHaveBeenLastCalledWith(
      expect.objectContaining({ map: 'bricks', normalMap: 'bricks', specularMap: 'bricks', diffuse: [1, 1, 1] }),
    );
  },
};

const SUNSET = `<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256" viewBox="0 0 16 16">
  <path d="M0 0h16v16H0z" fill="#f6dcae"/><circle cx="8" cy="8" r="4" fill="#e2593b"/>
  <path d="M0 10q4-2 8 0t8 0v6H0z" fill="#2f7f8f"/><path d="M0 13q4 2 8 0t8 0v3H0z" fill="#1d4a63"/></svg>`;

/** Choose or drop an image. It is kept as a data URL, so the scene can still be saved. */
export const OwnImage: Story = {
  args: { fields: ['map', 'mode', 'repeat', 'wrap'] },
  parameters: { scene: cube({ diffuse: 'white' }) },
  async play({ canvas, userEvent, args }) {
    const input = canvas.getByLabelText(/Choose or drop/);
    await userEvent.upload(input, new File(['a shopping list'], 'list.png', { type: 'image/png' }));
    await expect(await canvas.findByRole('alert', {}, { timeout: 20_000 })).toHaveTextContent('“list.png” is not');
    await expect(args.onChange).not.toHaveBeenCalled();

    await userEvent.upload(input, new File([SUNSET], 'sunset.svg', { type: 'image/svg+xml' }));
    await waitFor(() => expect(args.onChangeEnd).toHaveBeenCalledOnce(), { timeout: 20_000 });
    await expect(args.onChange).toHaveBeenCalledWith({ diffuse: 'white', map: expect.stringMatching(/^data:image/) });
    await expect(canvas.queryByRole('alert')).toBeNull();
  },
};

/** `fields` keeps only what a lesson is about: here, the filters on a receding floor. */
export const FiltersOnly: Story = {
  args: { fields: ['minFilter', 'magFilter', 'anisotropy'] },
  parameters: {
    scene: {
      objects: [
        {
          geometry: 'plane',
          scale: 30,
          material: {
            diffuse: 'white',
            specular: 'black',
            map: { source: 'checker', repeat: 10, minFilter: 'nearest' },
          },
        },
      ],
      lights: [{ type: 'directional', direction: [0, -1, 0], intensity: 0.7 }],
      camera: { position: [0, 2, 12], target: [0, 0, 4] },
    },
  },
  async play({ canvas, userEvent, args }) {
    await userEvent.selectOptions(canvas.getByRole('combobox', { name: 'Minify' }), 'linear-mipmap-linear');
    await expect(args.onChangeEnd).toHaveBeenCalledOnce();
  },
};
