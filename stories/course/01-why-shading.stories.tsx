import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { LightingCanvas, LightingProvider, type Scene, type Shading } from 'react-lighting-widgets';
import { Figures, Labelled } from '../parts/Figures';
import { Knob } from './parts/Knob';
import { clay } from './parts/scenes';
import './parts/course.css';

export default { title: 'Course/1. Why shading', tags: ['!dev', '!autodocs'] } satisfies Meta;

const group: Scene = {
  objects: [
    { geometry: 'sphere', material: clay, scale: 0.75, position: [-0.7, -0.1, 0.7] },
    { geometry: 'cube', material: clay, scale: 0.8, position: [0.75, 0, -0.3], rotation: [0, 35, 0] },
    { geometry: 'torus', material: clay, scale: 0.75, position: [-0.3, 0.4, -1.4], rotation: [70, 0, 0] },
  ],
  lights: [{ type: 'directional', direction: [0.6, -0.8, -0.7], intensity: 0.9 }],
  ambient: [0.22, 0.22, 0.25],
};

const Views = ({ views }: { views: Record<string, Shading['view']> }) => (
  <LightingProvider defaultScene={group}>
    <Figures width={366} columns={2}>
      {Object.entries(views).map(([caption, view]) => (
        <Labelled key={caption} caption={caption}>
          <LightingCanvas shading={{ view }} handles={false} />
        </Labelled>
      ))}
    </Figures>
  </LightingProvider>
);

export const UnlitAndLit: StoryObj = { render: () => <Views views={{ Unlit: 'unlit', Lit: 'lit' }} /> };

export const Depth: StoryObj = {
  render: () => <Views views={{ 'The depth buffer': 'depth', 'What it lets through': 'lit' }} />,
};

function Stereo() {
  const [gap, setGap] = useState(0.3);
  return (
    <div className="course-column course-narrow">
      <div className="course-pair">
        {[-gap / 2, gap / 2].map((x, i) => (
          <LightingCanvas
            key={i}
            aria-label={`The ${i ? 'right' : 'left'} picture of a stereo pair`}
            scene={{ ...group, camera: { position: [x, 1.7, 5.2], target: [0, 0.05, 0], fov: 38 } }}
            orbit={false}
            handles={false}
            style={{ aspectRatio: 1 }}
          />
        ))}
      </div>
      <Knob label="Between the eyes" min={-0.6} max={0.6} step={0.05} value={gap} onChange={setGap} />
    </div>
  );
}

export const StereoPair: StoryObj = { render: () => <Stereo /> };
