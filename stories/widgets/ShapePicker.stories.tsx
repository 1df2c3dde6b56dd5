import type { Meta, StoryObj } from '@storybook/react-vite';
import { ShapePicker } from 'react-lighting-widgets';
import { quadricMesh } from 'react-lighting-widgets/core';
import { expect, fireEvent, fn, waitFor } from 'storybook/test';
import { Bench } from '../parts/Figures';

const meta = {
  title: 'Widgets/ShapePicker',
  component: ShapePicker,
  args: { onChange: fn(), onChangeEnd: fn() },
  argTypes: {
    fields: { control: 'check', options: ['shapes', 'model', 'segments', 'wireframe', 'faceNormals', 'vertexNormals'] },
    shapes: { control: 'check', options: ['teapot', 'sphere', 'cube', 'plane', 'torus', 'cylinder', 'cone'] },
  },
  render: (args, { parameters }) => (
    <Bench scene={parameters.scene}>
      <ShapePicker {...args} />
    </Bench>
  ),
} satisfies Meta<typeof ShapePicker>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Choose a shape, cut it more coarsely, and see how it is built. */
export const Default: Story = {
  parameters: { scene: { objects: [{ material: 'polished-copper', rotation: [20, 0, 0] }] } },
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByRole('radio', { name: 'Torus' }));
    await fireEvent.change(canvas.getByRole('slider', { name: 'Segments' }), { target: { value: 11 } });
    await userEvent.click(canvas.getByRole('switch', { name: 'Wireframe' }));
    await expect(args.onChange).toHaveBeenLastCalledWith({
      geometry: { type: 'torus', segments: 24 },
      overlays: { wireframe: true },
    });
  },
};

/** A mesh of your own shows as "Custom", and stays until a shape is chosen. */
export const OwnMesh: Story = {
  args: { shapes: ['sphere', 'cylinder', 'cone'] },
  parameters: {
    scene: { objects: [{ geometry: quadricMesh({ type: 'hyperboloid', segments: 16 }), material: 'copper' }] },
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('switch', { name: 'Vertex normals' }));
    await expect(canvas.getByText('Custom')).toBeVisible();
  },
};

/** A single field has no frame, and sits in running text. */
export const InAParagraph: Story = {
  args: { fields: ['segments'] },
  render: (args) => (
    <Bench scene={{ objects: [{ geometry: 'sphere', material: 'turquoise' }], shading: { interpolation: 'flat' } }}>
      <p style={{ margin: 0, lineHeight: 1.6 }}>
        This sphere is made of flat faces. Cut it more finely <ShapePicker {...args} /> and they melt into a curve.
      </p>
    </Bench>
  ),
  async play({ canvas }) {
    await fireEvent.change(canvas.getByRole('slider', { name: 'Segments' }), { target: { value: 10 } });
    await waitFor(() => expect(canvas.getByRole('textbox')).toHaveValue('20'));
  },
};
