import type { Meta, StoryObj } from '@storybook/react-vite';
import { LightingCanvas, LightingProvider, type Scene } from 'react-lighting-widgets';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { expect, fn } from 'storybook/test';
import { Figures, Labelled } from '../parts/Figures';

const meta = {
  title: 'Widgets/LightingCanvas',
  component: LightingCanvas,
  tags: ['autodocs'],
  args: { handles: true, orbit: true, antialias: true, style: { maxWidth: 560 } },
  argTypes: { handles: { control: 'boolean' } },
} satisfies Meta<typeof LightingCanvas>;

export default meta;
type Story = StoryObj<typeof meta>;

/** With no props at all: a teapot to turn, and two lights to drag. */
export const Default: Story = {
  args: { onSceneChange: fn() },
  play: async ({ args, canvas, canvasElement, userEvent }) => {
    await waitForLighting(canvasElement);
    const before = readPixels(canvasElement).data.join();
    canvas.getByRole('img').focus();
    await userEvent.keyboard('{ArrowLeft}');
    await waitForLighting(canvasElement);
    await expect(readPixels(canvasElement).data.join() === before).toBe(false);
    await userEvent.keyboard('{Home}');
    await expect(args.onSceneChange).toHaveBeenCalledTimes(2);
    canvas.getByRole('img').blur();
  },
};

const floor = {
  geometry: 'plane',
  position: [0, -0.75, 0],
  scale: 2.6,
  material: { diffuse: [0.62, 0.62, 0.64], specular: [0.1, 0.1, 0.1] },
} as const;

/** A sun shows its rays and a spot its cone. Drag a handle, or focus it and use the arrow keys. */
export const ThreeKindsOfLight: Story = {
  args: {
    scene: {
      objects: [{ material: { diffuse: [0.85, 0.83, 0.8], shininess: 90 } }, floor],
      ambient: [0.07, 0.07, 0.09],
      camera: { position: [0, 3.4, 7.4], target: [0, 0, 0] },
      lights: [
        {
          id: 'spot',
          type: 'spot',
          position: [-1.9, 1.9, 1.2],
          direction: [1.9, -2.4, -1],
          cutoff: 28,
          softness: 0.25,
          color: '#ffdfa8',
        },
        { id: 'lamp', type: 'point', position: [1.7, -0.2, 1.4], color: '#ff5e7a', attenuation: { quadratic: 0.7 } },
        { id: 'sun', type: 'directional', direction: [-1, -0.8, 0.1], color: '#6f9dff', intensity: 0.45 },
      ],
    },
  },
};

const shapes: Scene = {
  objects: [
    { geometry: 'sphere', material: 'ruby', position: [-2.5, 0.05, -1.3], scale: 0.8 },
    { geometry: 'cylinder', material: 'turquoise', position: [0, 0.25, -1.9], scale: [0.85, 1, 0.85] },
    { geometry: 'cone', material: 'gold', position: [2.5, 0.2, -1.3], scale: [0.8, 0.95, 0.8] },
    { geometry: 'cube', material: 'jade', position: [-2.2, -0.25, 1.4], rotation: [0, 35, 0], scale: 0.66 },
    { geometry: 'teapot', material: 'copper', position: [0, -0.2, 1.6], rotation: [0, -30, 0], scale: 0.73 },
    { geometry: 'torus', material: 'chrome', position: [2.3, -0.5, 1.5], scale: 0.62 },
    { ...floor, scale: [3.9, 1, 3.1], material: { diffuse: [0.24, 0.26, 0.31], specular: [0, 0, 0] } },
  ],
  lights: [
    { id: 'key', type: 'point', position: [-2, 4, 6], intensity: 0.85 },
    { id: 'fill', type: 'directional', direction: [-1, -0.4, 0], color: '#9dbcff', intensity: 0.35 },
  ],
  camera: { position: [0, 6.6, 10], target: [0, -0.1, 0.3] },
};

/** The seven built-in shapes, each with its own transform and material. */
export const Shapes: Story = { args: { scene: shapes, handles: false } };

/** Parallel lines stay parallel, and v is the same at every point. */
export const Orthographic: Story = {
  args: { scene: shapes, handles: false, camera: { projection: 'orthographic', position: [6, 7, 10] } },
};

/** Canvases inside one provider share its scene and camera. `shading` changes one view only. */
export const TwelveShadings: Story = {
  args: { handles: false },
  render: (args) => (
    <LightingProvider
      defaultScene={{ objects: [{ geometry: { type: 'sphere', segments: 20 }, scale: 1.35, material: 'ruby' }] }}
    >
      <Figures width={200} columns={4}>
        {(['flat', 'gouraud', 'phong'] as const).flatMap((interpolation) =>
          (['lambert', 'phong', 'blinn', 'toon'] as const).map((model) => (
            <Labelled key={interpolation + model} caption={`${interpolation} · ${model}`}>
              <LightingCanvas {...args} shading={{ interpolation, model }} />
            </Labelled>
          )),
        )}
      </Figures>
    </LightingProvider>
  ),
};

/** A mesh needs only positions. This one is open, so its inside shows the back material. */
export const OwnMesh: Story = {
  args: {
    scene: {
      objects: [
        {
          geometry: {
            type: 'mesh',
            positions: [0, -1, 0, 1.3, 0.6, 0, 0, 0.6, 1.3, -1.3, 0.6, 0, 0, 0.6, -1.3],
            indices: [0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 1],
          },
          rotation: [-4, 28, 0],
          material: 'turquoise',
          backMaterial: 'copper',
        },
      ],
    },
  },
};

/** The page shows through. */
export const TransparentBackground: Story = {
  args: {
    scene: { objects: [{ geometry: 'torus', material: 'gold', rotation: [35, 0, 15] }], background: 'transparent' },
    handles: false,
  },
};

/** A bad scene names its fault in its own box. The page runs on. */
export const BadScene: Story = {
  args: { scene: JSON.parse('{ "objects": [{ "material": "brasss" }] }'), onError: fn() },
  parameters: { snapshot: false },
  play: async ({ canvas }) => {
    await expect(canvas.getByRole('alert')).toHaveTextContent('did you mean "brass"?');
  },
};
