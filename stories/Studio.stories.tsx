import type { Meta, StoryObj } from '@storybook/react-vite';
import { LightingStudio } from 'react-lighting-widgets';
import { expect } from 'storybook/test';
import { stillLife } from './parts/scenes';

const meta = {
  title: 'Studio',
  component: LightingStudio,
  // With no docs page before it, the first story is where Storybook opens.
  tags: ['!autodocs'],
  args: { linkKey: 'scene' },
  parameters: { options: { showPanel: false } },
} satisfies Meta<typeof LightingStudio>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Every widget in one place. */
export const Studio: Story = {};

/** Opened on the probe, with a scene of its own. */
export const Explaining: Story = {
  args: {
    defaultView: 'probe',
    defaultScene: {
      ...stillLife([
        { id: 'key', type: 'point', position: [-1.8, 2, 1.7], color: '#fff4e2', intensity: 0.85 },
        { id: 'fill', type: 'directional', direction: [-0.5, -1, 0.55], color: '#9dbcff', intensity: 0.35 },
      ]),
      camera: { position: [-1, 3.1, 6.9], target: [-0.35, 0.05, 0] },
    },
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('radio', { name: 'Ruby' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Undo' }));
    await expect(canvas.getByRole('radio', { name: 'Brass' })).toBeChecked();
    canvas.getByRole('button', { name: 'Undo' }).blur();
  },
};
