import type { Meta, StoryObj } from '@storybook/react-vite';
import { LightingCanvas, LightingProvider, SceneCode, ShadingModeToggle, type Scene } from 'react-lighting-widgets';
import { parametricMesh } from 'react-lighting-widgets/core';
import { expect, fn, waitFor } from 'storybook/test';
import { Bench } from '../parts/Figures';

const scene: Scene = {
  objects: [{ geometry: 'torus', material: 'jade', rotation: [40, 0, -15] }],
  lights: [
    { id: 'lamp', type: 'spot', position: [-1, 1.4, 2], direction: [1, -1.4, -2], cutoff: 40, softness: 0.4 },
    { id: 'sky', type: 'directional', direction: [-1, -1, 0], color: '#9db8ff', intensity: 0.5 },
  ],
};

const meta = {
  title: 'Widgets/SceneCode',
  component: SceneCode,
  args: { onChange: fn() },
  argTypes: { formats: { control: 'inline-check', options: ['jsx', 'glsl', 'opengl'] } },
  render: (args) => (
    <LightingProvider defaultScene={scene}>
      <div style={{ display: 'grid', gridTemplateColumns: 'minmax(0, 728px)', gap: 16 }}>
        <Bench width={356} picture={<LightingCanvas />}>
          <ShadingModeToggle />
        </Bench>
        <SceneCode {...args} />
      </div>
    </LightingProvider>
  ),
} satisfies Meta<typeof SceneCode>;

export default meta;
type Story = StoryObj<typeof meta>;

/** The code follows the scene: orbit, move a light or change the shading. Defaults are left out. */
export const Default: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('radio', { name: 'Phong' }));
    const code = canvas.getByRole('group', { name: 'The scene as JSX' });
    await waitFor(() => expect(code).toHaveTextContent("shading: { model: 'phong' }"));
  },
};

/** Two shaders that need nothing from this library. The header lists what the host supplies. */
export const Glsl: Story = { name: 'GLSL', args: { defaultValue: 'glsl' } };

/** The same scene for the fixed-function pipeline, headed by what that cannot express. */
export const OpenGl: Story = {
  name: 'OpenGL',
  args: { defaultValue: 'opengl' },
  async play({ canvas }) {
    await expect(canvas.getByRole('group', { name: 'The scene as OpenGL' })).toHaveTextContent('soft rim of "lamp"');
  },
};

const saddle = parametricMesh((u, v) => [u, (u * u - v * v) / 2, -v], { u: [-1, 1], v: [-1, 1], segments: 200 });

/** One format of a `scene` prop. The block shows the start of each long array, and Copy gives all of it. */
export const LargeMesh: Story = {
  args: { formats: ['jsx'] },
  parameters: { snapshot: false },
  render: (args) => <SceneCode {...args} scene={{ objects: [{ geometry: saddle, material: 'gold' }] }} />,
  async play({ canvas }) {
    await expect(canvas.getByText('Shortened here. Copy gives all of it.')).toBeVisible();
  },
};
