import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { LightingCanvas, VectorDiagram } from 'react-lighting-widgets';
import type { Scene, Vec3, VectorAngles, VectorDiagramProps } from 'react-lighting-widgets';
import { expect, fn } from 'storybook/test';
import { Bench, Labelled } from '../parts/Figures';

const towards = (angle: number, length: number): Vec3 => [
  length * Math.sin((angle * Math.PI) / 180),
  length * Math.cos((angle * Math.PI) / 180),
  0,
];

const material = { ambient: '#17303a', diffuse: '#2f7f93', specular: '#bbb', shininess: 90 };

/** A tile at the diagram's point, seen from the diagram's eye. The camera is nudged aside, to stay upright at 0°. */
function sceneOf({ light, eye, normal }: VectorAngles): Scene {
  const [x, y] = towards(eye, 5);
  return {
    objects: [{ geometry: 'cube', scale: [1.4, 0.06, 1.4], rotation: [0, 0, -normal], material }],
    lights: [{ type: 'point', position: towards(light, 2.5) }],
    ambient: [0.8, 0.8, 0.8],
    camera: { position: [x, y, 0.01], target: [0, 0, 0] },
  };
}

function WithTile({ defaultValue, onChange, ...props }: VectorDiagramProps) {
  const [angles, setAngles] = useState({ light: -35, eye: 60, normal: 0, ...defaultValue });
  const diagram = (
    <VectorDiagram
      value={angles}
      {...props}
      onChange={(next) => {
        setAngles(next);
        onChange?.(next);
      }}
    />
  );
  return (
    <Bench picture={diagram} width={468}>
      <div style={{ maxWidth: 288 }}>
        <Labelled caption="What the eye sees">
          <LightingCanvas scene={sceneOf({ ...angles, ...props.value })} orbit={false} handles={false} />
        </Labelled>
      </div>
    </Bench>
  );
}

const meta = {
  title: 'Widgets/VectorDiagram',
  component: VectorDiagram,
  args: { onChange: fn(), onChangeEnd: fn() },
  argTypes: { vectors: { control: 'inline-check', options: ['n', 'l', 'v', 'r', 'h'] } },
  render: (args) => <WithTile key={JSON.stringify(args.defaultValue)} {...args} />,
} satisfies Meta<typeof VectorDiagram>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Drag the light, the eye or the normal. The highlight is brightest where v meets r, which is where h meets n. */
export const Default: Story = {
  async play({ canvas, userEvent, args }) {
    canvas.getByRole('slider', { name: 'Light' }).focus();
    await userEvent.keyboard('{ArrowRight}');
    await expect(args.onChangeEnd).toHaveBeenLastCalledWith({ light: -34, eye: 60, normal: 0 });
    await expect(canvas.getByText('0.829')).toBeVisible();
  },
};

/** `vectors` leaves only what Lambert's law needs. */
export const DiffuseOnly: Story = {
  args: { vectors: ['n', 'l'], defaultValue: { light: -45, eye: 40, normal: 15 } },
  async play({ canvas }) {
    await expect(canvas.getAllByRole('slider')).toHaveLength(2);
    await expect(canvas.getByText('0.500')).toBeVisible();
  },
};

/** With the eye in the mirror direction, both models give their full highlight. */
export const MirrorDirection: Story = {
  args: { defaultValue: { light: -45, eye: 45 } },
  async play({ canvas }) {
    await expect(canvas.getAllByText('1.000')).toHaveLength(2);
  },
};

/** Past 90° from the normal, only ambient light is left. */
export const LightBehind: Story = {
  args: { defaultValue: { light: -85, eye: 55, normal: 20 } },
  async play({ canvas }) {
    await expect(canvas.getByRole('status')).toHaveTextContent('The light is behind the surface');
  },
};
