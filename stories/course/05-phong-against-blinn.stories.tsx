import type { Meta, StoryObj } from '@storybook/react-vite';
import * as lesson from '../../src/course/lessons/blinn';
import { exercise } from './parts';

export default { title: 'Course/5. Phong against Blinn', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const Halfway: StoryObj = { render: () => <lesson.Halfway /> };

export const Lobes: StoryObj = { render: () => <lesson.Lobes /> };

export const MatchingExponents: StoryObj = { render: () => <lesson.MatchingExponents /> };

export const CutOff: StoryObj = { render: () => <lesson.CutOff /> };

export const WriteBlinn = exercise('blinn');
