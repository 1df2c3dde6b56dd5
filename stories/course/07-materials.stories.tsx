import type { Meta, StoryObj } from '@storybook/react-vite';
import * as lesson from '../../src/course/lessons/materials';

export default { title: 'Course/7. Materials', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const Presets: StoryObj = { render: () => <lesson.Presets /> };

export const Emission: StoryObj = { render: () => <lesson.Emission /> };

export const TwoSides: StoryObj = { render: () => <lesson.TwoSides /> };

export const Translucency: StoryObj = { render: () => <lesson.Translucency /> };
