import type { Meta, StoryObj } from '@storybook/react-vite';
import type { Scene } from 'react-lighting-widgets';
import { Gallery, vary } from '../parts/Gallery';
import { china, glassScene } from '../parts/scenes';

const meta = { title: 'Surfaces/Materials and output', component: Gallery } satisfies Meta<typeof Gallery>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Blended from back to front, so the far side and the inside show. */
export const Translucency: Story = { args: { width: 480, scenes: { 'opacity 0.38': glassScene } } };

const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => [i & 1, (i >> 1) & 1, i >> 2]);
// prettier-ignore
const quads = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];

/** Each corner of the cube has its position as its colour. */
export const VertexColors: Story = {
  args: {
    width: 480,
    scenes: {
      'the RGB cube': {
        objects: [
          {
            geometry: {
              type: 'mesh',
              positions: corners.flat().map((value) => 1.7 * value - 0.85),
              colors: corners.flat(),
              indices: quads.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]),
            },
            rotation: [8, -38, 0],
            material: { ...china, specular: '#222' },
          },
        ],
        ambient: [0.45, 0.45, 0.45],
      },
    },
  },
};

const lamp = (intensity: number): Scene => ({
  objects: [{ geometry: 'sphere', scale: 1.35, material: { diffuse: [0.8, 0.3, 0.12], shininess: 60 } }],
  lights: [{ type: 'directional', direction: [1, -0.7, -0.7], intensity }],
  ambient: [0.03, 0.03, 0.03],
});

/** Encoded for the screen, the light stays bright until close to the shadow's edge, as on the Moon. */
export const Gamma: Story = {
  args: { scenes: vary(['none', 'srgb'], (gamma) => ({ ...lamp(0.85), shading: { gamma } })) },
};

/** What happens to values above 1, under a light of intensity 1.9. */
export const Overflow: Story = {
  args: { scenes: vary(['clamp', 'compress', 'mark'], (overflow) => ({ ...lamp(1.9), shading: { overflow } })) },
};

/** One ingredient at a time. */
export const DiagnosticViews: Story = {
  args: {
    scenes: vary(['lit', 'unlit', 'normals', 'depth', 'uv', 'mipmap'], (view) => ({
      objects: [
        { scale: 1.15, rotation: [0, -25, 0], material: { ...china, map: { source: 'tiles', repeat: [3, 2] } } },
      ],
      shading: { view },
    })),
  },
};

/** How a mesh is built. */
export const Overlays: Story = {
  args: {
    scenes: vary(['wireframe', 'faceNormals', 'vertexNormals'], (overlay) => ({
      objects: [
        {
          geometry: { type: 'sphere', segments: 14 },
          scale: 1.25,
          material: { diffuse: '#3f5f96', specular: '#222' },
          overlays: { [overlay]: true },
        },
      ],
      shading: { interpolation: overlay === 'vertexNormals' ? 'phong' : 'flat' },
    })),
  },
};
