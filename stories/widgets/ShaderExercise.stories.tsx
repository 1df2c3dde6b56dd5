import type { Meta, StoryObj } from '@storybook/react-vite';
import { ShaderExercise } from 'react-lighting-widgets/exercises';
import { expect, fireEvent, fn, waitFor } from 'storybook/test';

const PATIENCE = { timeout: 30_000 };

const meta = {
  title: 'Widgets/ShaderExercise',
  component: ShaderExercise,
  args: { task: 'blinn', onResult: fn(), style: { maxWidth: 960 } },
  argTypes: {
    task: {
      control: 'select',
      options: ['diffuse', 'phong', 'blinn', 'toon', 'normals', 'gouraud', 'attenuation', 'spot'],
    },
  },
} satisfies Meta<typeof ShaderExercise>;

export default meta;
type Story = StoryObj<typeof meta>;

const highlight = (halfway: string) => `vec3 v = normalize(uEye - vPosition);
  vec3 h = ${halfway};
  float f = pow(max(dot(n, h), 0.0), uShininess);
  if (dot(n, l) <= 0.0) f = 0.0;
  vec3 specular = uKs * uLightColor * f;`;

/** Fills in the starter's highlight, and waits for the verdict. */
const attempt =
  (halfway: string, verdict: RegExp): Story['play'] =>
  async ({ canvas }) => {
    const field = canvas.getByRole<HTMLTextAreaElement>('textbox', { name: 'Fragment shader' });
    const value = field.value.replace('vec3 specular = vec3(0.0);', highlight(halfway));
    await fireEvent.change(field, { target: { value } });
    await waitFor(() => expect(canvas.getByRole('status')).toHaveTextContent(verdict), PATIENCE);
  };

/** The pictures follow the code, and the margin shows each line's value at the ringed pixel. */
export const Default: Story = {};

/** A known mistake is named, with how it shows in the picture. */
export const Mistake: Story = { play: attempt('0.5 * (l + v)', /halfway vector/) };

/** Any right answer passes, however it is spelt. */
export const Solved: Story = { play: attempt('(l + v) / length(l + v)', /Correct/) };

/** An error is marked on its line, and the last good picture stays up. */
export const CompileError: Story = { play: attempt('(l + v) / 2', /Line \d+/) };

/** Some tasks have a vertex shader to write too. */
export const VertexShader: Story = { args: { task: 'normals' } };

const rim = (value: string) => ({
  fragment: `#version 300 es
precision highp float;
in vec3 vPosition, vNormal;
uniform vec3 uEye, uKd;
out vec4 color;

void main() {
  vec3 n = normalize(vNormal);
  vec3 v = normalize(uEye - vPosition);
  float rim = ${value};
  color = vec4(uKd * rim, 1.0);
}
`,
});

/** A teacher sets a task with a reference shader and a scene. */
export const OwnTask: Story = {
  name: 'A task of your own',
  args: {
    task: {
      title: 'Rim light',
      description: 'Make `rim` 0 where the surface faces the eye, and 1 at its outline.',
      hints: ['Which dot product is 1 where the surface faces the eye?'],
      reference: rim('1.0 - max(dot(n, v), 0.0)'),
      starter: rim('0.5'),
      scene: { objects: [{ geometry: 'teapot', material: { diffuse: [0.4, 0.8, 1] } }] },
    },
  },
};
