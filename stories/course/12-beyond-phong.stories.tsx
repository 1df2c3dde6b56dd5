import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  LightingCanvas,
  LightingProvider,
  LobePlot,
  MaterialPicker,
  ModelEditor,
  type CustomModel,
  type Material,
  type Scene,
} from 'react-lighting-widgets';
import { Figures, Labelled } from '../parts/Figures';
import { Knob } from './parts/Knob';
import { ball } from './parts/scenes';
import './parts/course.css';

export default { title: 'Course/12. Beyond Phong', tags: ['!dev', '!autodocs'] } satisfies Meta;

const Ball = ({ caption, scene }: { caption: string; scene: Scene }) => (
  <Labelled caption={caption}>
    <LightingCanvas scene={scene} handles={false} />
  </Labelled>
);

/** A ball under a distant light, this many degrees round from the eye. */
function litFrom(degrees: number, material: Material): Scene {
  const angle = (degrees * Math.PI) / 180;
  return {
    ...ball(material),
    lights: [{ type: 'directional', direction: [Math.sin(angle), -0.3 * Math.sin(angle), -Math.cos(angle)] }],
  };
}

export const Energy: StoryObj = {
  render: () => (
    <LightingProvider defaultScene={ball({ diffuse: [0.5, 0.5, 0.5], specular: [0.8, 0.8, 0.8], shininess: 4 })}>
      <div className="course-column course-narrow">
        <LobePlot models={['lambert', 'phong']} plots={['energy']} />
        <MaterialPicker fields={['shininess']} />
      </div>
    </LightingProvider>
  ),
  parameters: { snapshot: false },
};

const copper: Material = {
  model: 'microfacet',
  ambient: [0.6, 0.3, 0.2],
  diffuse: [0.12, 0.05, 0.03],
  specular: [0.6, 0.32, 0.2],
};

export const Facets: StoryObj = {
  render: () => (
    <Figures width={232}>
      {[0.2, 0.45, 0.8].map((roughness) => (
        <Ball key={roughness} caption={`Roughness ${roughness}`} scene={ball({ ...copper, roughness })} />
      ))}
    </Figures>
  ),
};

export const FacetEnergy: StoryObj = {
  render: () => (
    <LightingProvider defaultScene={ball({ diffuse: 'black', specular: 'white', shininess: 8, roughness: 0.5 })}>
      <div className="course-column course-narrow">
        <LobePlot models={['phong', 'microfacet']} plots={['energy']} />
        <MaterialPicker fields={['roughness']} />
      </div>
    </LightingProvider>
  ),
  parameters: { snapshot: false },
};

const paint = { ambient: [0.4, 0.9, 1.9], diffuse: [0.1, 0.25, 0.55] } as const;

function Grazing() {
  const [angle, setAngle] = useState(135);
  return (
    <div className="course-column course-narrow">
      <Figures width={254} columns={2}>
        <Ball caption="Blinn" scene={litFrom(angle, { ...paint, specular: [0.39, 0.39, 0.39], shininess: 110 })} />
        <Ball
          caption="Microfacets"
          scene={litFrom(angle, { ...paint, model: 'microfacet', specular: [0.04, 0.04, 0.04], roughness: 0.4 })}
        />
      </Figures>
      <Knob label="Light's angle" min={0} max={165} step={5} unit="°" value={angle} onChange={setAngle} />
    </div>
  );
}

export const Fresnel: StoryObj = { render: () => <Grazing /> };

const dust: Material = { ambient: 'black', diffuse: [0.9, 0.87, 0.8] };

function FullMoon() {
  const [roughness, setRoughness] = useState(0.45);
  return (
    <div className="course-column course-narrow">
      <Figures width={254} columns={2}>
        <Ball caption="Lambert" scene={litFrom(5, { ...dust, model: 'lambert' })} />
        <Ball caption="Oren–Nayar" scene={litFrom(5, { ...dust, model: 'oren-nayar', roughness })} />
      </Figures>
      <Knob label="Roughness" min={0} max={1} step={0.05} value={roughness} onChange={setRoughness} />
    </div>
  );
}

export const Moon: StoryObj = { render: () => <FullMoon /> };

const cloth: CustomModel = {
  name: 'Cloth',
  parameters: { sheen: { value: [1, 0.62, 0.72] }, falloff: { value: 2.5, min: 0.5, max: 8 } },
  glsl: `vec3 reflection(vec3 n, vec3 l, vec3 v) {
  float edge = 1.0 - clamp(dot(n, v), 0.0, 1.0);
  return kd * dot(n, l);
}
`,
};

export const Write: StoryObj = {
  render: () => (
    <LightingProvider defaultScene={ball({ diffuse: [0.5, 0.07, 0.2], model: cloth })}>
      <div className="course-aside">
        <ModelEditor />
        <div className="course-column">
          <LightingCanvas handles={false} />
          <MaterialPicker fields={['shininess']} />
        </div>
      </div>
    </LightingProvider>
  ),
};
