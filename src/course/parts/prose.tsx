import { createElement, useContext, type ReactElement, type ReactNode } from 'react';
import { M } from './M';
import { SettingsContext } from './settings';

/** The heading of a section, one level below the lesson's title. */
export function Heading({ children }: { children: ReactNode }): ReactElement {
  const { headingLevel } = useContext(SettingsContext);
  return createElement(`h${headingLevel + 1}`, { className: 'lw-lesson-heading' }, children);
}

/** Widgets in the run of the text, with a caption. */
export const Figure = ({ caption, children }: { caption: string; children: ReactNode }): ReactElement => (
  <figure className="lw-lesson-figure">
    {children}
    <figcaption>{caption}</figcaption>
  </figure>
);

/** An equation on a line of its own. */
export const Equation = ({ is }: { is: string }): ReactElement => (
  <div className="lw-lesson-equation">
    <M>{is}</M>
  </div>
);
