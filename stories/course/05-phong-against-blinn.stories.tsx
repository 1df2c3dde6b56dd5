import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  LightingCanvas,
  LightingProvider,
  LobePlot,
  MaterialPicker,
  ShadingCompare,
  type Material,
} from 'react-lighting-widgets';
import { Labelled } from '../parts/Figures';
import { exercise } from './parts/Exercise';
import { DiagramAndBall } from './parts/DiagramAndBall';
import { Knob } from './parts/Knob';
import { ball, glaze } from './parts/scenes';
import './parts/course.css';

export default { title: 'Course/5. Phong against Blinn', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const Halfway: StoryObj = { render: () => <DiagramAndBall model="blinn" /> };

export const Lobes: StoryObj = {
  render: () => (
    <LightingProvider defaultScene={ball({ ...glaze, shininess: 20 })}>
      <div className="course-aside">
        <LobePlot />
        <div className="course-column">
          <Labelled caption="Phong">
            <LightingCanvas shading={{ model: 'phong' }} handles={false} />
          </Labelled>
          <Labelled caption="Blinn">
            <LightingCanvas shading={{ model: 'blinn' }} handles={false} />
          </Labelled>
          <MaterialPicker fields={['shininess']} />
        </div>
      </div>
    </LightingProvider>
  ),
};

const side = (model: 'phong' | 'blinn', material: Material, shininess: number) => ({
  shading: { model },
  material: { ...material, shininess },
  label: `${model === 'phong' ? 'Phong' : 'Blinn'}, α = ${shininess}`,
});

function Matching() {
  const [exponent, setExponent] = useState(20);
  return (
    <div className="course-column course-narrow">
      <ShadingCompare
        defaultScene={{ ...ball(glaze), lights: [{ type: 'point', position: [0, 1.3, 3.4] }] }}
        left={side('phong', glaze, 20)}
        right={side('blinn', glaze, exponent)}
        handles={false}
      />
      <Knob label="Blinn's exponent" min={10} max={160} step={5} value={exponent} onChange={setExponent} />
    </div>
  );
}

export const MatchingExponents: StoryObj = { render: () => <Matching /> };

const slate: Material = { diffuse: [0.1, 0.12, 0.16], specular: [0.8, 0.75, 0.65] };

export const CutOff: StoryObj = {
  render: () => (
    <div className="course-column course-narrow">
      <ShadingCompare
        defaultScene={{
          objects: [{ geometry: 'plane', scale: 30 }],
          lights: [{ type: 'point', position: [0, 0.5, 0] }],
          camera: { position: [0, 2, 5], target: [0, 0, -0.5] },
        }}
        left={side('phong', slate, 0.5)}
        right={side('blinn', slate, 2)}
      />
    </div>
  ),
};

export const WriteBlinn = exercise('blinn');
