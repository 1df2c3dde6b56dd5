import type { Meta, StoryObj } from '@storybook/react-vite';
import * as lesson from '../../src/course/lessons/shadows';

export default { title: 'Course/11. Shadows and global light', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const Shadows: StoryObj = { render: () => <lesson.Shadows /> };

export const Penumbra: StoryObj = { render: () => <lesson.Penumbra /> };

export const Bounces: StoryObj = { render: () => <lesson.Bounces /> };
