import type { LineNote } from '../editor/CodeEditor';
import { fillIn } from '../fields/labels';
import type { ModelEditorLabels } from './labels';
import type { Verdict } from './trial';

/** One thing to tell the author, and the lines that it is about. */
export interface Message extends Required<Omit<LineNote, 'line'>> {
  lines: number[];
}

export function messagesOf(verdict: Verdict | undefined, text: ModelEditorLabels): Message[] {
  const { problems = [], findings = [] } = verdict ?? {};
  return [
    ...problems.map(({ line, message }): Message => ({ kind: 'error', text: message, lines: line ? [line] : [] })),
    ...findings.map(({ kind, lines, ...place }): Message => ({
      kind: kind === 'outOfSteps' ? 'error' : 'warning',
      text: fillIn(text[kind], { where: fillIn(text.where, place) }),
      lines,
    })),
  ];
}

export const notesOf = (messages: Message[]): LineNote[] =>
  messages.flatMap(({ lines, ...note }) => lines.map((line) => ({ line, ...note })));
