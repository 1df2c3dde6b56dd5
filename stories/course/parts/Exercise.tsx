import type { StoryObj } from '@storybook/react-vite';
import { ShaderExercise, type TaskName } from 'react-lighting-widgets/exercises';

/** A lesson's exercise, as a story. The reader's work is kept between visits. */
export const exercise = (task: TaskName): StoryObj => ({
  render: () => <ShaderExercise task={task} storageKey="course" style={{ maxWidth: 744 }} />,
});
