import type { Meta, StoryObj } from '@storybook/react-vite';
import { LightController, MaterialPicker, type SceneObject } from 'react-lighting-widgets';
import { quadricMesh } from 'react-lighting-widgets/core';
import { Bench } from '../parts/Figures';
import { glassScene } from '../parts/scenes';
import { clay, floor } from './parts/scenes';

export default { title: 'Course/7. Materials', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const Presets: StoryObj = {
  render: () => (
    <Bench width={400} scene={{ objects: [{ material: 'polished-copper' }] }}>
      <MaterialPicker fields={['presets', 'diffuse', 'specular', 'shininess']} />
    </Bench>
  ),
};

export const Emission: StoryObj = {
  render: () => {
    const scene = floor([{ id: 'lamp', type: 'point', position: [-1, 2, 1], intensity: 0.35 }]);
    const glowing: SceneObject = {
      geometry: 'sphere',
      material: { ...clay, emission: [0.8, 0.45, 0.1] },
      scale: 0.8,
      position: [0, 0.8, 0],
    };
    return (
      <Bench width={400} scene={{ ...scene, objects: [glowing, ...scene.objects!.slice(1)] }}>
        <MaterialPicker fields={['emission', 'diffuse']} />
        <LightController light="lamp" fields={['enabled', 'intensity']} />
      </Bench>
    );
  },
};

const bowl = quadricMesh({ type: 'paraboloid', radii: [1, 0.6, 1], height: 1.2 });

export const TwoSides: StoryObj = {
  render: () => (
    <Bench
      width={400}
      scene={{
        objects: [{ geometry: bowl, material: 'jade', backMaterial: 'gold', rotation: [5, 0, -12] }],
        lights: [{ type: 'point', position: [-1.2, 0.5, 2.4] }],
        ambient: [0.5, 0.5, 0.5],
      }}
    >
      <MaterialPicker side="back" fields={['presets', 'diffuse']} labels={{ title: 'Inside' }} />
    </Bench>
  ),
};

export const Translucency: StoryObj = {
  render: () => (
    <Bench width={400} scene={glassScene}>
      <MaterialPicker fields={['diffuse', 'opacity']} />
    </Bench>
  ),
};
