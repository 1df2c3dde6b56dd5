import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import * as lesson from '../../src/course/lessons/vectors';
import { exercise, readSteps } from './parts';

export default { title: 'Course/2. Vectors and normals', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const DotProduct: StoryObj = { render: () => <lesson.DotProduct /> };

export const Cross: StoryObj = {
  render: () => <lesson.Cross />,
  parameters: { snapshot: false },
  async play({ canvas, canvasElement, userEvent }) {
    const shows = (steps: object) => waitFor(() => expect(readSteps(canvasElement)).toMatchObject(steps));
    await shows({ 'p × q': '(0, 1.36, 0)', 'fingers curl': 'counter-clockwise', 'thumb points': 'up' });
    await userEvent.click(canvas.getByRole('button', { name: 'Swap p and q' }));
    await shows({ 'p × q': '(0, −1.36, 0)', 'fingers curl': 'clockwise', 'thumb points': 'down' });
    await userEvent.click(canvas.getByRole('button', { name: 'Swap p and q' }));
    canvas.getByRole('button', { name: /tip of q/ }).focus();
    await userEvent.keyboard('{ArrowDown}');
    await shows({ q: '(0.8, 0, −0.7)', area: '1.27' });
  },
};

export const TrianglesAndMeshes: StoryObj = { render: () => <lesson.TrianglesAndMeshes /> };

export const CurvedSurfaces: StoryObj = { render: () => <lesson.CurvedSurfaces /> };

export const Pipeline: StoryObj = {
  render: () => <lesson.Pipeline />,
  parameters: { snapshot: false },
  async play({ canvas, canvasElement, userEvent }) {
    const steps = () => readSteps(canvasElement);
    const numbers = (step: string) => Array.from(steps()[step].matchAll(/[\d.]+/g), Number);
    await expect(Math.hypot(...numbers('n'))).toBeCloseTo(1, 1);
    await expect(numbers('its length')[0]).toBeLessThan(0.9);
    const [a] = numbers('weights of a, b, c');
    canvas.getByRole('button', { name: /Rasteriser/ }).focus();
    await userEvent.keyboard('{ArrowLeft}');
    await waitFor(() => expect(numbers('weights of a, b, c')[0]).toBeGreaterThan(a));
    await userEvent.keyboard('{Shift>}{ArrowLeft}{/Shift}');
    await waitFor(() => expect(steps().n).toBe('not run'));
    await userEvent.keyboard('{Shift>}{ArrowRight}{/Shift}');
  },
};

export const WriteNormals = exercise('normals');
