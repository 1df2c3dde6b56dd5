import { useMemo, useRef, useState } from 'react';
import { checkShader } from '../../marking/checkShader';
import type { Answer, CheckOptions, CheckResult, CustomTask, TaskName } from '../../marking/types';
import { useCommitEffect } from '../shared/useCommitEffect';
import { useLatest } from '../shared/useLatest';
import { useJob } from './useJob';
import type { Desk } from './useWork';

export interface Marking extends CheckOptions {
  task: TaskName | CustomTask;
}

export type Report = (result: CheckResult, answer: Answer) => void;

export interface Check {
  /** The last verdict, and the code that it is about. */
  result?: CheckResult;
  answer?: Answer;
  /** Why there could be no verdict. */
  error?: Error;
  isBusy: boolean;
  run(): void;
}

const mark = ({ task, allow, answer }: Marking & { answer: Answer }): Promise<CheckResult> =>
  checkShader(task, answer, { allow });

/** Checks the code at each pause. Starter code is nobody's attempt, so it is checked only on request. */
export function useCheck(marking: Marking, desk: Desk, onResult: Report | undefined): Check {
  const { settled, isUntouched } = desk;
  const [asked, setAsked] = useState<{ answer: Answer }>();
  const isWanted = !isUntouched || asked?.answer === desk.answer;
  const isDue = isWanted && settled === desk.answer;
  const input = useMemo(() => ({ ...marking, answer: settled, asked }), [marking, settled, asked]);
  const outcome = useJob(isDue ? input : undefined, mark);

  const report = useLatest(onResult);
  const reported = useRef(outcome);
  useCommitEffect(() => {
    if (outcome === reported.current) return;
    reported.current = outcome;
    if (outcome?.value) report.current?.(outcome.value, outcome.input.answer);
  }, [outcome, report]);

  return {
    ...(isWanted && { result: outcome?.value, answer: outcome?.input.answer, error: outcome?.error }),
    isBusy: isWanted && !(isDue && outcome?.input === input),
    run() {
      desk.settle();
      setAsked({ answer: desk.answer });
    },
  };
}
