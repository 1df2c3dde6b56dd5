import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import * as lesson from '../../src/course/lessons/diffuse';
import { exercise, readSteps } from './parts';

export default { title: 'Course/3. Ambient and diffuse', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const TwoTerms: StoryObj = { render: () => <lesson.TwoTerms /> };

export const Example: StoryObj = {
  render: () => <lesson.Example />,
  async play({ canvas, canvasElement, userEvent }) {
    const start = {
      'n·l': '0.707107',
      ambient: '(0.01, 0.08, 0.03)',
      diffuse: '(0.056569, 0.452548, 0.106066)',
    };
    await expect(readSteps(canvasElement)).toMatchObject(start);
    await userEvent.tripleClick(canvas.getByRole('textbox', { name: /position x/i }));
    await userEvent.keyboard('1{Enter}');
    await expect(readSteps(canvasElement)).toMatchObject({ 'n·l': '1', diffuse: '(0.08, 0.64, 0.15)' });
    await userEvent.click(canvas.getByRole('button', { name: 'Start again' }));
    await expect(readSteps(canvasElement)).toMatchObject(start);
  },
};

export const WriteDiffuse = exercise('diffuse');
