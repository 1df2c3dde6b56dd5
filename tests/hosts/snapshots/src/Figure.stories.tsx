import type { Meta, StoryObj } from '@storybook/react-vite';
import { pinLighting, readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { expect } from 'storybook/test';
import { Figure } from './Figure';

// Storybook calls the function that `beforeEach` returns, which undoes the pin.
export default { component: Figure, beforeEach: () => pinLighting() } satisfies Meta;

export const Flat: StoryObj = {
  async play({ canvas, canvasElement, userEvent }) {
    await waitForLighting(canvasElement, { atLeast: 1 });
    const smooth = readPixels(canvasElement);

    await userEvent.click(canvas.getByRole('radio', { name: 'Flat' }));
    await waitForLighting(canvasElement);
    const flat = readPixels(canvasElement);
    await expect(flat.data.some((value, index) => value !== smooth.data[index])).toBe(true);
  },
};
