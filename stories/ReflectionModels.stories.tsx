import type { Meta, StoryObj } from '@storybook/react-vite';
import { MaterialPicker, type Material, type Scene, type SceneObject } from 'react-lighting-widgets';
import { expect } from 'storybook/test';
import { Bench } from './parts/Figures';
import { Gallery, vary } from './parts/Gallery';
import { BRUSHED, MINNAERT } from './parts/models';

const meta = {
  title: 'Lighting/Reflection models',
  id: 'reflection-models',
  component: Gallery,
  args: { scenes: {} },
} satisfies Meta<typeof Gallery>;

export default meta;
type Story = StoryObj<typeof meta>;

const clay: Material = { diffuse: '#c4703f', ambient: '#40241a', specular: 'black' };
const gold: Material = { diffuse: '#3a2a08', ambient: '#6a4c14', specular: '#e0ac48' };

const ball = (material: Material): Scene => ({ objects: [{ geometry: 'sphere', scale: 1.3, material }] });

const row: SceneObject[] = [
  { geometry: 'plane', scale: 4, position: [0, -0.55, 0], material: { diffuse: '#8a8f98', model: 'lambert' } },
  ...[
    { ...clay, model: 'oren-nayar', roughness: 0.9 } as const,
    { diffuse: '#23508f', specular: [0.06, 0.06, 0.06], model: 'microfacet', roughness: 0.35 } as const,
    { ...gold, specular: '#6a5020', model: BRUSHED },
  ].map((material, i): SceneObject => ({
    geometry: 'sphere',
    scale: 0.55,
    position: [1.25 * (i - 1), 0, 0],
    material,
  })),
];

/** Each material names its own model: Oren–Nayar, microfacets, and one written in GLSL. */
export const SideBySide: Story = {
  args: {
    width: 320,
    scenes: {
      'with shadows': { objects: row, shading: { shadows: true } },
      'path traced': { objects: row, shading: { illumination: 'global', samples: 16, bounces: 1 } },
    },
  },
};

/** As `roughness` grows, the same light is spread over a wider highlight. */
export const Microfacet: Story = {
  args: { scenes: vary([0.3, 0.5, 0.8], (roughness) => ball({ ...gold, model: 'microfacet', roughness })) },
};

/** A rough matte ball looks flat, like the full moon. At 0 it is Lambert's. */
export const OrenNayar: Story = {
  args: {
    scenes: vary([0, 0.4, 1], (roughness) => ({
      ...ball({ ...clay, model: 'oren-nayar', roughness }),
      lights: [{ type: 'directional', direction: [0.2, -0.4, -1] }],
    })),
  },
};

/** A model of your own is a GLSL function with named parameters. */
export const YourOwn: Story = {
  args: {
    scenes: {
      Minnaert: ball({ ...clay, model: MINNAERT }),
      'brushed, along the tangent': { objects: [{ material: { ...gold, specular: '#4a3816', model: BRUSHED } }] },
    },
  },
};

/** `MaterialPicker` shows `model` and `roughness` for a material that has them. */
export const InThePicker: Story = {
  render: () => (
    <Bench scene={{ objects: [{ material: { ...gold, model: 'oren-nayar' } }] }}>
      <MaterialPicker presets={[]} />
    </Bench>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.selectOptions(canvas.getByRole('combobox', { name: 'Model' }), 'Microfacet');
    await expect(canvas.getByRole('textbox', { name: 'Roughness value' })).toHaveValue('0.5');
  },
};
