import type { Meta, StoryObj } from '@storybook/react-vite';
import { LightingCanvas, LightingProvider, MipmapPyramid, TextureControls, type Scene } from 'react-lighting-widgets';
import { Bench } from '../parts/Figures';
import { Gallery } from '../parts/Gallery';
import { china, recedingFloor } from '../parts/scenes';
import './parts/course.css';

export default { title: 'Course/9. Textures and mipmaps', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const Coordinates: StoryObj = {
  render: () => (
    <Bench
      width={400}
      scene={{
        objects: [{ geometry: 'cube', rotation: [10, 30, 0], scale: 1.2, material: { ...china, map: 'uv-grid' } }],
      }}
    >
      <TextureControls fields={['map', 'mode', 'repeat', 'wrap']} />
    </Bench>
  ),
};

// Four texels by four: a diagonal of amber on blue.
const data = Array.from({ length: 16 }, (_, i) =>
  [0, 5, 6, 10, 15, 12].includes(i) ? [245, 180, 60, 255] : [30, 80, 160, 255],
).flat();

const closeUp = (magFilter: 'nearest' | 'linear'): Scene => ({
  objects: [
    {
      geometry: 'plane',
      rotation: [90, 0, 0],
      scale: 1.4,
      material: { diffuse: 'white', map: { source: { width: 4, height: 4, data }, magFilter, wrap: 'clamp' } },
    },
  ],
  lights: [],
  ambient: 'white',
  camera: { position: [0, 0, 5.2], target: [0, 0, 0] },
});

export const Magnification: StoryObj = {
  render: () => (
    <div className="course-narrow">
      <Gallery width={254} scenes={{ Nearest: closeUp('nearest'), Linear: closeUp('linear') }} />
    </div>
  ),
};

export const Minification: StoryObj = {
  render: () => (
    <Gallery
      width={240}
      pixelRatio={1}
      scenes={{
        'No mipmaps': recedingFloor({ minFilter: 'nearest' }),
        Trilinear: recedingFloor({}),
        Anisotropic: recedingFloor({ anisotropy: 16 }),
      }}
    />
  ),
};

export const Levels: StoryObj = {
  render: () => (
    <LightingProvider defaultScene={recedingFloor({ source: 'bricks' })}>
      <Bench width={400} picture={<LightingCanvas shading={{ view: 'mipmap' }} />}>
        <MipmapPyramid tint />
      </Bench>
    </LightingProvider>
  ),
};
