import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  LightController,
  LightingCanvas,
  LightingProvider,
  ShadingModeToggle,
  type Scene,
} from 'react-lighting-widgets';
import { Bench } from '../parts/Figures';
import { Gallery } from '../parts/Gallery';
import { cornellBox, penumbraScene, stillLife } from '../parts/scenes';
import { Knob } from './parts/Knob';
import './parts/course.css';

export default { title: 'Course/11. Shadows and global light', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const Shadows: StoryObj = {
  render: () => (
    <Bench width={400} scene={stillLife([{ id: 'sun', type: 'directional', direction: [1, -1.3, -0.4] }])}>
      <ShadingModeToggle interpolations={false} models={false} shadows />
      <LightController light="sun" fields={['azimuth', 'elevation']} />
    </Bench>
  ),
};

export const Penumbra: StoryObj = {
  render: () => (
    <LightingProvider defaultScene={penumbraScene}>
      <Bench width={400} picture={<LightingCanvas pixelRatio={1} />}>
        <LightController light="panel" fields={['width', 'height']} />
      </Bench>
    </LightingProvider>
  ),
};

const box: Scene = { ...cornellBox, lights: [{ type: 'point', position: [0, 0.6, 0.45], intensity: 0.65 }] };

function LocalAndGlobal() {
  const [bounces, setBounces] = useState(3);
  return (
    <div className="course-column course-narrow">
      <Gallery
        width={254}
        pixelRatio={1}
        style={{ aspectRatio: 1 }}
        scenes={{
          Local: { ...box, shading: { shadows: true } },
          Global: { ...box, shading: { illumination: 'global', bounces, samples: 32 } },
        }}
      />
      <Knob label="Bounces" min={0} max={5} value={bounces} onChange={setBounces} />
    </div>
  );
}

export const Bounces: StoryObj = { render: () => <LocalAndGlobal /> };
