import { Story } from '@storybook/addon-docs/blocks';
import type { ComponentProps } from 'react';
import { M } from './M';

export { M };

/** A story in the run of the text, with a caption. */
export function Figure({ of, caption }: { of: ComponentProps<typeof Story>['of']; caption: string }) {
  return (
    <figure className="course-figure sb-unstyled">
      <Story of={of} />
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

/** An equation on a line of its own. */
export const Equation = ({ is }: { is: string }) => (
  <div className="course-equation sb-unstyled">
    <M>{is}</M>
  </div>
);
