import { Unstyled } from '@storybook/addon-docs/blocks';
import { Lesson, type LessonName } from 'react-lighting-widgets/course';

/** A lesson as any page would show it. The reader's answers are kept between visits. */
export const LessonPage = ({ name }: { name: LessonName }) => (
  <Unstyled>
    <Lesson name={name} headingLevel={1} storageKey="course" />
  </Unstyled>
);
