import { forwardRef, useMemo, type ReactElement } from 'react';
import { taskOf } from '../../marking/tasks';
import type { Answer, CheckOptions, CheckResult, CustomTask, TaskName } from '../../marking/types';
import { messageOf } from '../../scene/messages';
import { Heading } from '../fields/Heading';
import { FIELD_LABELS, mergeLabels } from '../fields/labels';
import { Panel, type RootProps } from '../fields/Panel';
import { useStable } from '../state/context';
import { LABELS, type ShaderExerciseLabels } from './labels';
import { Prose } from './Prose';
import { Workspace } from './Workspace';

/** The props of `ShaderExercise`. */
export interface ShaderExerciseProps extends CheckOptions, RootProps {
  /** A built-in task's name, or a task of your own. An equal value costs nothing, so it may be written inline. */
  task: TaskName | CustomTask;
  /** Keeps the learner's work in `localStorage`. Built-in tasks may share a key; each task of your own needs one. */
  storageKey?: string;
  /** Called after each check, with the code that was checked. */
  onResult?: (result: CheckResult, answer: Answer) => void;
  /** Replacements for any of the widget's strings, the task's included. */
  labels?: Partial<ShaderExerciseLabels>;
}

/** A shader to write: the learner's picture beside the target, each line's value at any pixel, and what is wrong. */
export const ShaderExercise = /* @__PURE__ */ forwardRef<HTMLDivElement, ShaderExerciseProps>(function ShaderExercise(
  { task: given, allow, storageKey, onResult, labels, ...dom },
  ref,
): ReactElement {
  const marking = useStable({ task: given, allow });
  const found = useMemo(() => {
    try {
      return { task: taskOf(marking.task) };
    } catch (thrown) {
      return { error: messageOf(thrown) };
    }
  }, [marking.task]);
  const { task, error } = found;
  const { title = '', description = '', hints = [] } = task ?? {};
  const text = mergeLabels<ShaderExerciseLabels>({ ...LABELS, title, description, hints }, labels);
  const name = typeof given === 'string' ? given : 'custom';
  const slot = storageKey === undefined ? undefined : `lw-exercise:${storageKey}:${name}`;

  return (
    <Panel
      {...dom}
      ref={ref}
      kind="lw-shader-exercise"
      label={text.title}
      labels={FIELD_LABELS}
      error={error}
      onGestureEnd={() => {}}
    >
      <Heading title={text.title} />
      <div className="lw-exercise-task">
        <Prose>{text.description}</Prose>
      </div>
      {task && (
        <Workspace key={JSON.stringify([slot, name, task.starter])} {...{ task, marking, slot, text, onResult }} />
      )}
    </Panel>
  );
});
