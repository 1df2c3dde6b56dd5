import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  PixelProbe,
  ShadingCompare,
  ShadingModeToggle,
  TextureControls,
  type Material,
  type Scene,
} from 'react-lighting-widgets';
import { Bench } from '../parts/Figures';
import { Gallery } from '../parts/Gallery';
import { china, surfaceOf } from '../parts/scenes';
import './parts/course.css';

export default { title: 'Course/10. Normal and specular maps', tags: ['!dev', '!autodocs'] } satisfies Meta;

const wall = (material: Material): Scene => ({
  objects: [{ id: 'wall', geometry: 'plane', rotation: [90, 0, 0], scale: [1.9, 1, 1.4], material }],
  lights: [{ id: 'lamp', type: 'point', position: [-0.7, 0.6, 1.1] }],
  camera: { position: [0, 0, 5.2], target: [0, 0, 0] },
});

const plaster: Material = { diffuse: [0.75, 0.72, 0.68], specular: 'black' };
const bumpy = wall({ ...plaster, normalMap: 'bricks' });

export const Normals: StoryObj = {
  render: () => (
    <Gallery
      width={240}
      scenes={{
        'Two triangles': wall(plaster),
        'Their new normals': { ...bumpy, shading: { view: 'normals' } },
        'Lit with those': bumpy,
      }}
    />
  ),
};

export const Relief: StoryObj = {
  render: () => (
    <Bench width={400} scene={wall({ ...china, specular: 'black', map: 'bricks', normalMap: 'bricks' })}>
      <TextureControls fields={['strength', 'greenDown']} />
      <ShadingModeToggle models={false} />
    </Bench>
  ),
};

const tiled: Material = { ...china, diffuse: [0.25, 0.25, 0.25], shininess: 6, map: 'tiles' };

export const Gloss: StoryObj = {
  render: () => (
    <div className="course-column course-narrow">
      <ShadingCompare
        defaultScene={{ ...wall(tiled), lights: [{ type: 'point', position: [0, 0.3, 1.6] }] }}
        left={{ material: tiled, label: 'Glossy all over' }}
        right={{ material: { ...tiled, specularMap: 'tiles' }, label: 'Specular map' }}
        handles={false}
      />
    </div>
  ),
};

export const Probe: StoryObj = {
  render: () => (
    <div className="course-column course-narrow">
      <PixelProbe
        defaultScene={{ ...wall(surfaceOf('tiles')), camera: { position: [2.2, -1.6, 3.9], target: [0, 0, 0] } }}
      />
    </div>
  ),
};
