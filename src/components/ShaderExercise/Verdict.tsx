import type { ReactElement } from 'react';
import type { Answer, CheckResult, MistakeId } from '../../marking/types';
import { Button } from '../fields/Button';
import { fillIn } from '../fields/labels';
import { Icon } from '../shared/Icon';
import type { ShaderExerciseLabels } from './labels';
import { Prose } from './Prose';
import { nameLine } from './Values';

interface Props {
  result: CheckResult;
  text: ShaderExerciseLabels;
  onLine(stage: keyof Answer, line: number): void;
}

/** One slip can make a compiler report dozens of errors, of which the first are the useful ones. */
const MAX_ERRORS = 4;

/** What a check found, in words. */
export function Verdict({ result: { passed, errors, mistakes, terms }, text, onLine }: Props): ReactElement {
  if (passed) {
    return (
      <span className="lw-exercise-passed">
        <Icon path="M3 8.5l3.5 3.5L13 4.5" /> {text.passed}
      </span>
    );
  }
  if (errors.length > 0) {
    return (
      <>
        {errors.slice(0, MAX_ERRORS).map((error, i) => (
          <span key={i} className="lw-error">
            {error.line > 0 && <Button onClick={() => onLine(error.stage, error.line)}>{nameLine(error, text)}</Button>}{' '}
            <Prose>{error.message}</Prose>
          </span>
        ))}
      </>
    );
  }
  const agreement = (['ambient', 'diffuse', 'specular'] as const).map(
    (term) => terms && fillIn(terms[term] ? text.agrees : text.differs, { term: text[term] }),
  );
  return (
    <>
      <strong>{mistakes.length > 0 ? text.failed : text.unnamed}</strong>{' '}
      {mistakes.map(({ id, message }) => (
        <span key={id} data-mistake={id}>
          <Prose>{text.mistakes[id as MistakeId] ?? message}</Prose>{' '}
        </span>
      ))}
      {terms && <span>{agreement.join(' ')}</span>}
    </>
  );
}
