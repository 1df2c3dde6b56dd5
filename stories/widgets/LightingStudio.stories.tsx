import type { Meta, StoryObj } from '@storybook/react-vite';
import { LightingStudio } from 'react-lighting-widgets';
import { expect } from 'storybook/test';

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
