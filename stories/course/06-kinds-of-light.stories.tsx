import type { Meta, StoryObj } from '@storybook/react-vite';
import * as lesson from '../../src/course/lessons/lights';
import { exercise } from './parts';

export default { title: 'Course/6. Kinds of light', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const FourKinds: StoryObj = { render: () => <lesson.FourKinds /> };

export const Homogeneous: StoryObj = { render: () => <lesson.Homogeneous /> };

export const Falloff: StoryObj = { render: () => <lesson.Falloff /> };

export const ManyLights: StoryObj = { render: () => <lesson.ManyLights /> };

export const WriteAttenuation = exercise('attenuation');

export const WriteSpot = exercise('spot');
