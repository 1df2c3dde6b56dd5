import type { Meta, StoryObj } from '@storybook/react-vite';
import * as lesson from '../../src/course/lessons/normalMaps';

export default { title: 'Course/10. Normal and specular maps', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const Normals: StoryObj = { render: () => <lesson.Normals /> };

export const Relief: StoryObj = { render: () => <lesson.Relief /> };

export const Gloss: StoryObj = { render: () => <lesson.Gloss /> };

export const Probe: StoryObj = { render: () => <lesson.Probe /> };
