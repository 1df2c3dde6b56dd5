import { createElement, Fragment, useContext, type ReactElement, type ReactNode } from 'react';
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

/** Cuts an equation where print would: before an =, + or − outside all brackets, and after a list's long entry. */
function termsOf(equation: string): string[] {
  const terms: string[][] = [[]];
  let depth = 0;
  for (const word of equation.split(' ')) {
    if (!depth && '=+−'.includes(word)) terms.push([]);
    terms.at(-1)!.push(word);
    depth += word.split('(').length - word.split(')').length;
    if (word.endsWith(',') && terms.at(-1)!.length > 4) terms.push([]);
  }
  return terms.map((words) => words.join(' '));
}

/** An equation on a line of its own. On a narrow page it breaks between its terms. */
export const Equation = ({ is }: { is: string }): ReactElement => (
  <div className="lw-lesson-equation">
    {termsOf(is).map((term, i) => (
      <Fragment key={i}>
        {i > 0 && ' '}
        <M>{term}</M>
      </Fragment>
    ))}
  </div>
);
