import type { StoryObj } from '@storybook/react-vite';
import type { TaskName } from 'react-lighting-widgets/exercises';
import { Exercise } from '../../src/course/parts/Exercise';

export const exercise = (task: TaskName): StoryObj => ({
  render: () => (
    <div style={{ maxWidth: 744 }}>
      <Exercise task={task} />
    </div>
  ),
});

/** The worked example's table, as each step's name and the text beside it. */
export const readSteps = (root: HTMLElement) =>
  Object.fromEntries(
    [...root.querySelectorAll<HTMLElement>('[data-step]')].map((row) => [row.dataset.step, row.lastChild?.textContent]),
  );
