import type { Meta, StoryObj } from '@storybook/react-vite';
import { LightingCanvas, SceneSlider } from 'react-lighting-widgets';
import { expect, fn } from 'storybook/test';
import { Bench } from '../parts/Figures';

const scene = {
  objects: [{ id: 'ring', geometry: 'torus', material: 'jade', rotation: [40, 0, 15] }],
  lights: [{ id: 'key', type: 'point', position: [1, 1.1, 1.3], intensity: 0.9, ambient: '#999' }],
} as const;

const meta = {
  title: 'Widgets/SceneSlider',
  component: SceneSlider,
  args: { onChange: fn(), onChangeEnd: fn() },
} satisfies Meta<typeof SceneSlider>;

export default meta;
type Story = StoryObj<typeof meta>;

/** A path names any number of the scene, and brings a fitting range, unit and label. With `play`, the light circles. */
export const Default: Story = {
  args: { path: 'lights.key.azimuth', play: true },
  render: (args) => (
    <Bench scene={scene}>
      <SceneSlider {...args} />
      <SceneSlider path="lights.key.elevation" />
      <SceneSlider path="objects.ring.material.shininess" />
      <SceneSlider path="objects.ring.rotation.0" label="Tilt" />
      <SceneSlider path="camera.fov" min={20} max={70} />
    </Bench>
  ),
  async play({ canvas }) {
    await expect(canvas.getByRole('slider', { name: 'Field of view' })).toHaveAttribute('max', '70');
    await expect(canvas.getByRole('button', { name: /^(Play|Pause) Azimuth$/ })).toBeVisible();
  },
};

/** `inline` sits in a sentence. `sceneId` ties it to a canvas anywhere on the page, even in another React root. */
export const InAParagraph: Story = {
  args: { sceneId: 'slider-story', path: 'objects.ring.material.shininess', inline: true },
  render: (args) => (
    <div style={{ maxWidth: 480, lineHeight: 1.75 }}>
      <p>
        A highlight shrinks as the exponent grows: <SceneSlider {...args} />. It also slides over the surface when the
        light moves, <SceneSlider sceneId={args.sceneId} path="lights.key.azimuth" inline play />, while the shape stays
        put.
      </p>
      <LightingCanvas sceneId={args.sceneId} defaultScene={scene} />
    </div>
  ),
  async play({ canvas }) {
    await expect(canvas.getByRole('textbox', { name: 'Shininess value' })).toHaveValue('12.8');
  },
};
