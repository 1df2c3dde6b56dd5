import type { Meta, StoryObj } from '@storybook/react-vite';
import { LightingCanvas, LightingProvider, SceneButton } from 'react-lighting-widgets';
import { expect, waitFor } from 'storybook/test';

const scene = {
  objects: [{ material: { diffuse: '#b04a26', specular: '#999', shininess: 12 } }],
  lights: [{ id: 'key', type: 'directional', direction: [-1, -1, -1.5] }],
} as const;

const meta = {
  title: 'Widgets/SceneButton',
  component: SceneButton,
  args: { edits: { 'objects.0.material.shininess': 200 }, children: 'polished' },
} satisfies Meta<typeof SceneButton>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Each phrase sets the figure, and is marked for as long as the figure agrees with it. */
export const Default: Story = {
  render: (args) => (
    <LightingProvider defaultScene={scene}>
      <div style={{ maxWidth: 480, lineHeight: 1.75 }}>
        <p>
          A <SceneButton edits={{ 'objects.0.material.shininess': 12 }}>dull</SceneButton> glaze spreads its highlight,
          and a <SceneButton {...args} /> one gathers it. Light{' '}
          <SceneButton edits={{ 'lights.key.azimuth': 85, 'lights.key.elevation': 10 }}>from the side</SceneButton>{' '}
          shows the form, and light{' '}
          <SceneButton edits={{ 'lights.key.azimuth': 0, 'lights.key.elevation': 15 }}>from the front</SceneButton>{' '}
          flattens it. Compare <SceneButton edits={{ 'shading.model': 'toon' }}>toon shading</SceneButton> with{' '}
          <SceneButton edits={{ 'shading.model': 'blinn' }}>Blinn’s</SceneButton>.
        </p>
        <LightingCanvas handles={false} />
      </div>
    </LightingProvider>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'polished' }));
    await waitFor(() => expect(canvas.getByRole('button', { name: 'polished' })).toBePressed(), { timeout: 10_000 });
    await expect(canvas.getByRole('button', { name: 'dull' })).not.toBePressed();
  },
};
