import type { Meta, StoryObj } from '@storybook/react-vite';
import { LightController, ShadingModeToggle, type Light } from 'react-lighting-widgets';
import { expect } from 'storybook/test';
import { Bench } from './parts/Figures';
import { Gallery, vary } from './parts/Gallery';
import { cornellBox, penumbraScene, room, stillLife, surfaceOf } from './parts/scenes';

const meta = {
  title: 'Lighting/Shadows and global illumination',
  id: 'shadows-and-global-illumination',
  component: Gallery,
  args: { scenes: {} },
} satisfies Meta<typeof Gallery>;

export default meta;
type Story = StoryObj<typeof meta>;

const sun: Light = { type: 'directional', direction: [1, -1.1, -0.6], color: '#fff3e0' };

/** Shadow maps are fitted to the scene, so there is nothing to tune. Drag the lights. */
export const Shadows: Story = {
  args: {
    handles: true,
    scenes: {
      directional: stillLife([sun]),
      spot: stillLife([
        { type: 'spot', position: [-1.8, 2, 1.4], direction: [1.9, -2.3, -1.3], cutoff: 38, softness: 0.3 },
      ]),
      'point, all round': stillLife([{ type: 'point', position: [0.3, 0.1, 1.9], color: '#ffd9a0', intensity: 1.3 }]),
    },
  },
};

/** A shadow's edge is found at each pixel, wherever the equation is evaluated. */
export const UnderEachInterpolation: Story = {
  args: { scenes: vary(['flat', 'gouraud', 'phong'], (interpolation) => stillLife([sun], { interpolation })) },
};

/** The umbra sees none of the light, and the penumbra sees part. Widen the light until the umbra is gone. */
export const UmbraAndPenumbra: Story = {
  render: () => (
    <Bench scene={penumbraScene}>
      <LightController light="panel" fields={['width', 'height', 'position']} />
    </Bench>
  ),
  play: async ({ canvas, userEvent }) => {
    const width = canvas.getByRole('textbox', { name: /Width/ });
    await userEvent.clear(width);
    await userEvent.type(width, '1.6{Tab}');
    await expect(canvas.getByRole('slider', { name: 'Width' })).toHaveValue('1.6');
  },
};

/** Under global illumination the red and green walls bleed onto the white ones. */
export const CornellBox: Story = {
  render: () => (
    <Bench scene={cornellBox} width={320}>
      <ShadingModeToggle interpolations={false} models={false} shadows illumination />
    </Bench>
  ),
};

/** Each bounce adds less than the one before. */
export const Bounces: Story = {
  args: {
    width: 200,
    scenes: vary([0, 1, 4], (bounces) => ({
      ...cornellBox,
      shading: { illumination: 'global', bounces, samples: 48 },
    })),
  },
};

/** The only light is the glowing panel. One ball is a mirror and the other is glossy, on a textured floor. */
export const MirrorsAndLamps: Story = {
  args: {
    width: 320,
    scenes: {
      'emission, reflectivity and gloss': {
        ...cornellBox,
        lights: [],
        objects: [
          { ...room[0], material: { ...surfaceOf('tiles'), specular: '#333' } },
          ...room.slice(1),
          {
            geometry: 'plane',
            scale: 0.7,
            position: [0, 0.99, 0.2],
            rotation: [180, 0, 0],
            material: { emission: [3.4, 3.2, 2.8] },
          },
          { geometry: 'sphere', scale: 0.42, position: [-0.42, -0.58, -0.2], material: { reflectivity: 0.92 } },
          {
            geometry: 'sphere',
            scale: 0.34,
            position: [0.48, -0.66, 0.3],
            material: { diffuse: [0.3, 0.2, 0.05], specular: [1, 0.75, 0.3], shininess: 160 },
          },
        ],
        shading: { illumination: 'global', gamma: 'srgb', bounces: 2 },
      },
    },
  },
};
