import type { Meta, StoryObj } from '@storybook/react-vite';
import { TermBreakdown, type Scene } from 'react-lighting-widgets';
import { expect } from 'storybook/test';
import { Gallery } from '../parts/Gallery';
import { exercise } from './parts/Exercise';
import { DiagramAndBall } from './parts/DiagramAndBall';
import { readSteps } from './parts/readSteps';
import { ball, glaze } from './parts/scenes';
import { WorkedExample } from './parts/WorkedExample';
import './parts/course.css';

export default { title: 'Course/4. Highlights and shininess', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const MirrorDirection: StoryObj = {
  render: () => <DiagramAndBall model="phong" vectors={['n', 'l', 'v', 'r']} />,
};

const phong = (shininess: number): Scene => ({ ...ball({ ...glaze, shininess }), shading: { model: 'phong' } });

export const ThreeTerms: StoryObj = {
  render: () => (
    <div className="course-column">
      <TermBreakdown defaultScene={phong(30)} handles={false} />
    </div>
  ),
};

export const Shininess: StoryObj = {
  render: () => (
    <Gallery
      width={177}
      columns={4}
      scenes={Object.fromEntries([10, 30, 90, 270].map((exponent) => [`α = ${exponent}`, phong(exponent)]))}
    />
  ),
};

export const Example: StoryObj = {
  render: () => <WorkedExample highlights />,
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
