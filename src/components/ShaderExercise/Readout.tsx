import type { ReactElement } from 'react';
import { Button } from '../fields/Button';
import { fillIn } from '../fields/labels';
import type { ShaderExerciseLabels } from './labels';
import { showValue } from './notes';
import type { Reading } from './useReading';

interface Props {
  reading?: Reading;
  /** A teacher's reference may compute anything, so the scene's own terms would mislead. */
  hasTerms: boolean;
  text: ShaderExerciseLabels;
  onWorst(): void;
}

const TERMS = ['ambient', 'diffuse', 'specular'] as const;

/** What the target has at the chosen pixel. Every row is always there, so that nothing moves. */
export function Readout({ reading, hasTerms, text, onWorst }: Props): ReactElement {
  const { probe, colors, x = '–', y = '–' } = reading ?? {};
  const light = probe?.lights[0];
  const vectors = { n: probe?.n, l: light?.l, v: probe?.v, r: light?.r, h: light?.h };
  const row = (key: string, name: string, value?: readonly number[], className?: string): ReactElement => (
    <div key={key} data-row={key}>
      <dt data-lw-symbol={key in vectors || TERMS.some((term) => term === key) ? key : undefined} className={className}>
        {name}
      </dt>
      <dd dir="ltr">{value ? showValue(value) : '–'}</dd>
    </div>
  );
  return (
    <div className="lw-exercise-readout">
      <div className="lw-heading">
        <span className="lw-note">{probe === null ? text.background : fillIn(text.pixel, { x, y })}</span>
        <Button onClick={onWorst}>{text.worst}</Button>
      </div>
      <dl>
        {Object.entries(vectors).map(([name, value]) => row(name, name, value, 'lw-diagram-vector'))}
        {hasTerms && TERMS.map((term) => row(term, text[term], probe?.[term]))}
        {row('target', text.target, colors?.target)}
        {row('yours', text.yours, colors?.yours)}
      </dl>
    </div>
  );
}
