import type { LineValue } from '../../marking/pictures';
import type { Answer } from '../../marking/types';
import { fixed } from '../diagram/shapes';
import type { LineNote } from '../editor/CodeEditor';
import type { Check } from './useCheck';
import type { Reading } from './useReading';

function showNumber(value: number): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', '∞').replace('-', '−');
  const size = Math.abs(value);
  return size >= 1e5 ? value.toExponential(1).replace('-', '−') : fixed(value, size >= 100 ? 0 : size >= 10 ? 2 : 3);
}

export const showValue = (value: readonly number[] | boolean): string =>
  typeof value === 'boolean' ? String(value) : value.map(showNumber).join(' ');

/** Keeps what is still true while the learner types: that which is about a line that has not changed or moved. */
function stillThere<T extends { stage: keyof Answer; line: number }>(
  items: T[],
  then: Answer | undefined,
  now: Answer,
): T[] {
  const linesOf = (answer?: Answer): Record<keyof Answer, string[]> => ({
    vertex: answer?.vertex?.split('\n') ?? [],
    fragment: answer?.fragment.split('\n') ?? [],
  });
  const [before, after] = [linesOf(then), linesOf(now)];
  return items.filter(
    ({ stage, line }) => line <= after[stage].length && before[stage][line - 1] === after[stage][line - 1],
  );
}

export const valuesOf = (reading: Reading | undefined, answer: Answer): LineValue[] =>
  stillThere(reading?.values ?? [], reading?.answer, answer);

/** What goes beside one shader's lines: its errors first, then its values. */
export function notesOf(stage: keyof Answer, answer: Answer, check: Check, values: LineValue[]): LineNote[] {
  const errors = stillThere(check.result?.errors ?? [], check.answer, answer).filter((one) => one.stage === stage);
  const lines = new Map<number, LineValue[]>();
  for (const one of values) if (one.stage === stage) lines.set(one.line, [...(lines.get(one.line) ?? []), one]);
  return [
    ...errors.map(({ line, message }): LineNote => ({ line, text: message, kind: 'error' })),
    ...[...lines].map(([line, all]) => ({
      line,
      text: all.map(({ name, value }) => (name && all.length > 1 ? `${name} ` : '') + showValue(value)).join('; '),
    })),
  ];
}
