import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  LightingCanvas,
  LightingProvider,
  ShadingCompare,
  ShadingModeToggle,
  ShapePicker,
  type Interpolation,
  type Scene,
} from 'react-lighting-widgets';
import { Bench, Figures, Labelled } from '../parts/Figures';
import { Gallery } from '../parts/Gallery';
import { exercise } from './parts/Exercise';
import { ball, clay, glaze, lamp } from './parts/scenes';
import './parts/course.css';

export default { title: 'Course/8. Flat, Gouraud and Phong', tags: ['!dev', '!autodocs'] } satisfies Meta;

const coarse = ball(glaze, { geometry: { type: 'sphere', segments: 16 } });

export const ThreeWays: StoryObj = {
  render: () => (
    <LightingProvider defaultScene={coarse}>
      <div className="course-column">
        <Figures width={240}>
          {(['flat', 'gouraud', 'phong'] as const).map((interpolation, i) => (
            <Labelled key={interpolation} caption={['Flat', 'Gouraud', 'Phong'][i]}>
              <LightingCanvas shading={{ interpolation }} handles={false} />
            </Labelled>
          ))}
        </Figures>
        <ShapePicker fields={['segments']} />
      </div>
    </LightingProvider>
  ),
};

const column = (interpolation: Interpolation): Scene => ({
  objects: [{ geometry: { type: 'cylinder', segments: 24 }, material: { diffuse: 'white' }, scale: [3, 3, 3] }],
  lights: [{ type: 'directional', direction: [1, 0, -0.45], intensity: 0.8 }],
  ambient: [0.15, 0.15, 0.15],
  camera: { position: [0, 0, 8], target: [0, 0, 0], fov: 16, projection: 'orthographic' },
  shading: { interpolation, model: 'lambert' },
});

export const MachBands: StoryObj = {
  render: () => (
    <Gallery
      width={366}
      columns={2}
      orbit={false}
      style={{ aspectRatio: 2 }}
      scenes={{ Flat: column('flat'), Gouraud: column('gouraud') }}
    />
  ),
};

export const LostHighlight: StoryObj = {
  render: () => (
    <div className="course-column course-narrow">
      <ShadingCompare
        defaultScene={{
          objects: [
            {
              geometry: { type: 'plane', segments: 3 },
              material: { ...glaze, shininess: 200 },
              rotation: [90, 0, 0],
              scale: 1.4,
              overlays: { wireframe: true },
            },
          ],
          lights: [{ type: 'point', position: [0, 0.12, 1] }],
          camera: { position: [0, 0, 5.2], target: [0, 0, 0] },
        }}
        handles={false}
      />
    </div>
  ),
};

export const Toon: StoryObj = {
  render: () => (
    <Bench
      width={400}
      scene={{
        objects: [{ material: { ...clay, specular: [0.6, 0.6, 0.6], shininess: 80 } }],
        lights: [{ ...lamp, position: [-1.1, 1.45, 2.3], intensity: 0.85 }],
        shading: { model: 'toon', bands: 3 },
      }}
    >
      <ShadingModeToggle />
    </Bench>
  ),
};

export const WriteGouraud = exercise('gouraud');

export const WriteToon = exercise('toon');
