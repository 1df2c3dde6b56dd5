import type { Meta, StoryObj } from '@storybook/react-vite';
import * as lesson from '../../src/course/lessons/beyondPhong';

export default { title: 'Course/12. Beyond Phong', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const Energy: StoryObj = {
  render: () => <lesson.Energy />,
  parameters: { snapshot: false },
};

export const Facets: StoryObj = { render: () => <lesson.Facets /> };

export const FacetEnergy: StoryObj = {
  render: () => <lesson.FacetEnergy />,
  parameters: { snapshot: false },
};

export const Fresnel: StoryObj = { render: () => <lesson.Fresnel /> };

export const Moon: StoryObj = { render: () => <lesson.Moon /> };

export const Write: StoryObj = { render: () => <lesson.Write /> };
