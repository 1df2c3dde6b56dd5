import type { Meta, StoryObj } from '@storybook/react-vite';
import * as lesson from '../../src/course/lessons/textures';

export default { title: 'Course/9. Textures and mipmaps', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const Coordinates: StoryObj = { render: () => <lesson.Coordinates /> };

export const Magnification: StoryObj = { render: () => <lesson.Magnification /> };

export const Minification: StoryObj = { render: () => <lesson.Minification /> };

export const Levels: StoryObj = { render: () => <lesson.Levels /> };
