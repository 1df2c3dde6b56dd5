import { forwardRef, lazy, Suspense, useMemo, type ComponentType, type HTMLAttributes, type ReactElement } from 'react';
import { classes } from '../components/shared/classes';
import { memo } from '../math/memo';
import { messageOf, quote, suggest } from '../scene/messages';
import { CONTENTS, type LessonName } from './contents';
import { SettingsContext } from './parts/settings';

/** The props of `Lesson`. Its children follow the text, as a link to the next lesson might. */
export interface LessonProps extends HTMLAttributes<HTMLElement> {
  name: LessonName;
  /** The level of its title. Its sections are one lower. Defaults to 2. */
  headingLevel?: 1 | 2 | 3 | 4 | 5;
  /** Keeps the reader's answers to its exercises in the browser, under this name. */
  storageKey?: string;
}

const Fault = ({ message }: { message: string }): ReactElement => (
  <p className="lw-error" role="alert">
    {message}
  </p>
);

/** A server that streams waits for the text, which is then in the page's HTML. */
const textOf = /* @__PURE__ */ memo(({ title, load }: (typeof CONTENTS)[LessonName]) =>
  lazy<ComponentType>(() =>
    load().then(
      ({ Text }) => ({ default: Text }),
      (error) => ({
        default: () => <Fault message={`Could not load the lesson "${title}"; reload the page. ${messageOf(error)}`} />,
      }),
    ),
  ),
);

function faultIn(name: string, headingLevel: number): string | undefined {
  const names = Object.keys(CONTENTS);
  if (!names.includes(name)) return `name: no lesson ${quote(name)}; ${suggest(name, names)}`;
  if (![1, 2, 3, 4, 5].includes(headingLevel)) {
    return `headingLevel: expected a whole number from 1 to 5, got ${quote(headingLevel)}.`;
  }
  return undefined;
}

function Body({ name, headingLevel }: Required<Pick<LessonProps, 'name' | 'headingLevel'>>): ReactElement {
  const Title = `h${headingLevel}` as const;
  const Text = textOf(CONTENTS[name]);
  return (
    <>
      <Title className="lw-lesson-title">{CONTENTS[name].title}</Title>
      <Suspense key={name} fallback={<div className="lw-lesson-waiting" aria-busy />}>
        <Text />
      </Suspense>
    </>
  );
}

/** One lesson of the course, with its text, its figures and its exercises. Each loads on first use. */
export const Lesson = /* @__PURE__ */ forwardRef<HTMLElement, LessonProps>(function Lesson(props, ref): ReactElement {
  const { name, headingLevel = 2, storageKey, className, children, ...rest } = props;
  const settings = useMemo(() => ({ headingLevel, storageKey }), [headingLevel, storageKey]);
  const fault = faultIn(name, headingLevel);
  return (
    <article {...rest} ref={ref} className={classes('lw-lesson', className)}>
      {/* The text is English, whatever the page's language. */}
      <div className="lw-lesson-text" lang="en" dir="ltr">
        <SettingsContext.Provider value={settings}>
          {fault ? <Fault message={fault} /> : <Body {...{ name, headingLevel }} />}
        </SettingsContext.Provider>
      </div>
      {children}
    </article>
  );
});
