import { Fragment, useId, useRef, useState, type ReactElement } from 'react';
import type { Task } from '../../marking/tasks';
import type { Answer } from '../../marking/types';
import { NoContextError } from '../../renderer/gpu/device';
import type { Spot } from '../../stage/view';
import { CodeEditor, goToLine } from '../editor/CodeEditor';
import { useCanvasScene } from '../LightingCanvas/useCanvasScene';
import { useCommitEffect } from '../shared/useCommitEffect';
import { Actions } from './Actions';
import { Figure, SIDES } from './Figure';
import type { ShaderExerciseLabels } from './labels';
import { notesOf, valuesOf } from './notes';
import type { Frame } from './painter';
import { Readout } from './Readout';
import { useCheck, type Marking, type Report } from './useCheck';
import { useFrame } from './useFrame';
import { useReading } from './useReading';
import { useWork } from './useWork';
import { Values } from './Values';
import { Verdict } from './Verdict';

interface Props {
  task: Task;
  marking: Marking;
  /** Where in `localStorage` the work is kept. */
  slot?: string;
  text: ShaderExerciseLabels;
  onResult?: Report;
}

const STAGES = ['vertex', 'fragment'] as const;

/** The pictures, the code and the verdict of one task. */
export function Workspace({ task, marking, slot, text, onResult }: Props): ReactElement {
  const desk = useWork(task.starter, slot);
  const { answer, settled } = desk;
  const check = useCheck(marking, desk, onResult);

  const pictures = useRef<HTMLDivElement>(null);
  const source = useCanvasScene({ scene: task.scene }, {});
  const { frame, error, isCurrent } = useFrame(pictures, {
    answer: settled,
    reference: task.reference,
    scene: source.scene,
  });
  // A pixel that was chosen as the worst is so only for the code that drew it.
  const [picked, setPicked] = useState<{ spot: Spot; worstOf?: Frame }>();
  const spot = picked && (picked.worstOf ?? frame)?.drawn === frame?.drawn ? picked.spot : frame?.start;
  const reading = useReading(isCurrent ? frame : undefined, spot);
  const values = valuesOf(reading.value, answer);

  // The values count too, so that a screenshot taken after `waitForLighting` has them.
  const isFinished = isCurrent && settled === answer && !reading.isBusy;

  const fields = useRef<Partial<Record<keyof Answer, HTMLTextAreaElement | null>>>({});
  // The declarations come first, and the work is at the end.
  useCommitEffect(() => {
    for (const field of Object.values(fields.current)) {
      const box = field?.closest('.lw-code');
      if (box) box.scrollTop = box.scrollHeight;
    }
  }, []);

  const status = useId();
  const stages = STAGES.filter((stage) => answer[stage] !== undefined);
  const fault = error ?? check.error ?? reading.error;
  const { result } = check;

  return (
    <>
      <div ref={pictures} className="lw-exercise-pictures">
        {SIDES.map((side) => (
          <Figure
            key={side}
            {...{ side, frame, error, source, spot, text }}
            isCurrent={isFinished}
            onPick={(next) => setPicked({ spot: next })}
          />
        ))}
      </div>
      <div className="lw-exercise-bench">
        <Readout
          reading={reading.value}
          hasTerms={task.name !== undefined}
          text={text}
          onWorst={() => setPicked(frame && { spot: frame.worst, worstOf: frame })}
        />
        <div className="lw-exercise-code">
          {stages.map((stage) => (
            <Fragment key={stage}>
              {stages.length > 1 && (
                <span className="lw-note" aria-hidden>
                  {text[stage]}
                </span>
              )}
              <CodeEditor
                ref={(field) => void (fields.current[stage] = field)}
                label={text[stage]}
                value={answer[stage]!}
                onChange={(code) => desk.type(stage, code)}
                notes={notesOf(stage, answer, check, values)}
                margin
                aria-invalid={result?.errors.some((one) => one.stage === stage) || undefined}
                aria-describedby={status}
              />
            </Fragment>
          ))}
        </div>
      </div>
      <div className="lw-exercise-status" id={status} role="status" aria-busy={check.isBusy}>
        {fault && (
          <span className="lw-error">
            {fault instanceof NoContextError && !fault.lost ? text.unsupported : fault.message}
          </span>
        )}
        {result && (
          <Verdict
            result={result}
            text={text}
            onLine={(stage, line) => fields.current[stage] && goToLine(fields.current[stage], line)}
          />
        )}
        {Boolean(result?.errors.length) && frame?.drawn && frame.drawn !== frame.answer && (
          <span className="lw-note">{text.broken}</span>
        )}
        {!result && !fault && <span className="lw-note">{check.isBusy ? text.checking : text.start}</span>}
      </div>
      <Actions desk={desk} text={text} onCheck={check.run} />
      <Values values={values} text={text} />
    </>
  );
}
