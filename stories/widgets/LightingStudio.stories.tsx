import type { Meta, StoryObj } from '@storybook/react-vite';
import { LightingStudio } from 'react-lighting-widgets';
import { serializeScene } from 'react-lighting-widgets/core';
import { expect } from 'storybook/test';
import { velvet } from '../parts/editorModels';

const meta = { title: 'Widgets/LightingStudio', component: LightingStudio } satisfies Meta<typeof LightingStudio>;

export default meta;

/** In a narrow column the picture stays at the top while the controls scroll under it. */
export const Narrow: StoryObj<typeof meta> = {
  args: {
    style: { maxWidth: 360 },
    defaultScene: { objects: [{ geometry: 'torus', material: 'jade', rotation: [30, 0, 0] }] },
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('radio', { name: 'Lights' }));
    await expect(canvas.getByRole('slider', { name: 'Intensity' })).toBeVisible();
  },
};

/** A link or a file may hold a reflection model's code. It is shown first, and runs only if the reader agrees. */
export const SceneWithCode: StoryObj<typeof meta> = {
  name: 'A scene with code',
  args: { defaultView: 'model', style: { maxWidth: 1000 } },
  play: async ({ canvas, userEvent }) => {
    const saved = serializeScene({ objects: [{ material: { diffuse: [0.42, 0.05, 0.16], model: velvet } }] });
    await userEvent.upload(canvas.getByLabelText('Open scene'), new File([saved], 'velvet.json'));
    await expect(await canvas.findByRole('textbox', { name: 'Velvet' })).toHaveValue(velvet.glsl);
  },
};
