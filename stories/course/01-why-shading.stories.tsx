import type { Meta, StoryObj } from '@storybook/react-vite';
import * as lesson from '../../src/course/lessons/whyShading';

export default { title: 'Course/1. Why shading', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const UnlitAndLit: StoryObj = { render: () => <lesson.UnlitAndLit /> };

export const Depth: StoryObj = { render: () => <lesson.Depth /> };

export const StereoPair: StoryObj = { render: () => <lesson.StereoPair /> };
