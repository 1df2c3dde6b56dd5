import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import * as lesson from '../../src/course/lessons/highlights';
import { exercise, readSteps } from './parts';

export default { title: 'Course/4. Highlights and shininess', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const MirrorDirection: StoryObj = { render: () => <lesson.MirrorDirection /> };

export const ThreeTerms: StoryObj = { render: () => <lesson.ThreeTerms /> };

export const Shininess: StoryObj = { render: () => <lesson.Shininess /> };

export const Example: StoryObj = {
  render: () => <lesson.Example />,
  async play({ canvas, canvasElement, userEvent }) {
    const start = {
      eye: '(−4, 3, 0)',
      'r·v': '0.83205',
      'Phong specular': '(0.020234, 0.020234, 0.012646)',
      'n·h': '0.957092',
      'Blinn specular': '(0.332785, 0.332785, 0.207991)',
    };
    await expect(readSteps(canvasElement)).toMatchObject(start);
    await userEvent.tripleClick(canvas.getByRole('textbox', { name: /shininess/i }));
    await userEvent.keyboard('2{Enter}');
    // (r·v)² is 9/13.
    await expect(readSteps(canvasElement)).toMatchObject({ 'Phong specular': '(0.553846, 0.553846, 0.346154)' });
    await userEvent.click(canvas.getByRole('button', { name: 'Start again' }));
    await expect(readSteps(canvasElement)).toMatchObject(start);
  },
};

export const WritePhong = exercise('phong');
