import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  AttenuationPlot,
  LightController,
  LightingCanvas,
  LightingProvider,
  type Light,
  type Material,
  type Scene,
  type Shading,
  type Vec3,
} from 'react-lighting-widgets';
import { Bench } from '../parts/Figures';
import { Gallery } from '../parts/Gallery';
import { exercise } from './parts/Exercise';
import { Knob } from './parts/Knob';
import { ball, floor } from './parts/scenes';
import { Steps } from './parts/Steps';
import './parts/course.css';

export default { title: 'Course/6. Kinds of light', tags: ['!dev', '!autodocs'] } satisfies Meta;

const position: Vec3 = [-0.5, 1.2, 0];

export const FourKinds: StoryObj = {
  render: () => (
    <Gallery
      width={177}
      columns={4}
      scenes={{
        Directional: floor([{ type: 'directional', direction: [1, -1, -0.5] }]),
        Point: floor([{ type: 'point', position }]),
        Spot: floor([{ type: 'spot', position, direction: [0.4, -1, 0.1], cutoff: 42, softness: 0.2 }]),
        Area: floor([{ type: 'area', position, direction: [0, -1, 0], width: 3.5, height: 0.5 }]),
      }}
    />
  ),
};

function Receding() {
  const [w, setW] = useState(1);
  const [x, y, z] = [-0.8, 0.8, 0.4];
  const place: Vec3 = [x / w, y / w, z / w];
  const light: Light = w ? { type: 'point', position: place } : { type: 'directional', direction: [-x, -y, -z] };
  return (
    <div className="course-aside">
      <LightingCanvas scene={floor([light])} handles={false} />
      <div className="course-column">
        <Steps
          digits={2}
          rows={[
            ['light', [x, y, z, w]],
            ['kind', light.type],
            ['position', w ? place : 'at infinity'],
          ]}
        />
        <Knob label="w" min={0} max={1} step={0.05} value={w} onChange={setW} />
      </div>
    </div>
  );
}

export const Homogeneous: StoryObj = { render: () => <Receding /> };

export const Falloff: StoryObj = {
  render: () => (
    <LightingProvider
      defaultScene={floor([
        { id: 'lamp', type: 'point', position, intensity: 1.8, attenuation: { linear: 0.2, quadratic: 0.3 } },
      ])}
    >
      <Bench
        width={364}
        picture={
          <>
            <LightingCanvas />
            <LightController light="lamp" fields={['intensity', 'attenuation']} />
          </>
        }
      >
        <AttenuationPlot range={6} />
      </Bench>
    </LightingProvider>
  ),
};

const ring = (count: number): Light[] =>
  Array.from({ length: count }, (_, i) => ({
    type: 'point',
    position: [2.6 * Math.sin((2 * Math.PI * i) / count), 2.6 * Math.cos((2 * Math.PI * i) / count), 2.8],
    color: `hsl(${Math.round((360 * i) / count)}, 90%, 65%)`,
    intensity: 0.4,
  }));

const pearl: Material = { diffuse: [0.6, 0.6, 0.6], specular: [1, 1, 1], shininess: 400 };

function Crowd() {
  const [count, setCount] = useState(8);
  const lit = (overflow: Shading['overflow']): Scene => ({
    ...ball(pearl),
    lights: ring(count),
    shading: { overflow },
  });
  return (
    <div className="course-column">
      <Gallery width={240} scenes={{ Clamped: lit('clamp'), 'Above 1': lit('mark'), Compressed: lit('compress') }} />
      <Knob label="Lights" min={1} max={32} value={count} onChange={setCount} />
    </div>
  );
}

export const ManyLights: StoryObj = { render: () => <Crowd /> };

export const WriteAttenuation = exercise('attenuation');

export const WriteSpot = exercise('spot');
