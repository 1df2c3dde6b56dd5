import type { ReactElement } from 'react';
import { Button } from '../fields/Button';
import { fillIn } from '../fields/labels';
import type { ShaderExerciseLabels } from './labels';
import { Prose } from './Prose';
import type { Desk } from './useWork';

interface Props {
  desk: Desk;
  text: ShaderExerciseLabels;
  onCheck(): void;
}

/** The buttons, and the hints that have been asked for. Reset and its undo are one button, which so keeps the focus. */
export function Actions({ desk, text, onCheck }: Props): ReactElement {
  const count = text.hints.length;
  const canUndo = desk.isUntouched && desk.earlier !== undefined;
  return (
    <>
      <div className="lw-exercise-actions">
        <Button onClick={onCheck}>{text.check}</Button>
        {count > 0 && (
          <Button disabled={desk.hints >= count} onClick={desk.showHint}>
            {desk.hints < count ? fillIn(text.hint, { number: desk.hints + 1, count }) : text.noMoreHints}
          </Button>
        )}
        <span />
        {desk.earlier && !canUndo && <Button onClick={desk.restore}>{text.swap}</Button>}
        <Button disabled={desk.isUntouched && !canUndo} onClick={canUndo ? desk.restore : desk.reset}>
          {canUndo ? text.undo : text.reset}
        </Button>
      </div>
      {desk.isUnsaved && (
        <span className="lw-error" role="alert">
          {text.unsaved}
        </span>
      )}
      <ol className="lw-exercise-hints" aria-live="polite">
        {text.hints.slice(0, desk.hints).map((hint, i) => (
          <li key={i}>
            <Prose>{hint}</Prose>
          </li>
        ))}
      </ol>
    </>
  );
}
