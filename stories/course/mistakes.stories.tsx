import type { Meta, StoryObj } from '@storybook/react-vite';
import { MistakeGallery } from '../parts/MistakeGallery';

export default { title: 'Course/Common mistakes', tags: ['!autodocs'] } satisfies Meta;

export const CommonMistakes: StoryObj = { name: 'Common mistakes', render: () => <MistakeGallery /> };
