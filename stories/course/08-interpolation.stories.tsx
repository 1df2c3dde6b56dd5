import type { Meta, StoryObj } from '@storybook/react-vite';
import * as lesson from '../../src/course/lessons/interpolation';
import { exercise } from './parts';

export default { title: 'Course/8. Flat, Gouraud and Phong', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const ThreeWays: StoryObj = { render: () => <lesson.ThreeWays /> };

export const MachBands: StoryObj = { render: () => <lesson.MachBands /> };

export const LostHighlight: StoryObj = { render: () => <lesson.LostHighlight /> };

export const Toon: StoryObj = { render: () => <lesson.Toon /> };

export const WriteGouraud = exercise('gouraud');

export const WriteToon = exercise('toon');
