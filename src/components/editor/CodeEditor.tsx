import { forwardRef, memo, type KeyboardEvent, type ReactElement, type TextareaHTMLAttributes } from 'react';
import { NO_FORM } from '../fields/context';
import { commentStates, highlight } from './highlight';

/** Something to show beside a line. A screen reader does not get it, so say it elsewhere too. */
export interface LineNote {
  /** From 1. */
  line: number;
  text: string;
  /** An error or a warning also marks the line itself. */
  kind?: 'error' | 'warning';
}

interface CodeEditorProps extends Omit<TextareaHTMLAttributes<HTMLTextAreaElement>, 'onChange'> {
  label: string;
  value: string;
  /** Without it, the code can only be read. */
  onChange?(value: string): void;
  notes?: readonly LineNote[];
  /** Keeps a column free for the notes. Otherwise each has what room its line leaves. */
  margin?: boolean;
}

/** Lines past this are shown as one block, so that a hostile file cannot make a million elements. */
const MAX_ROWS = 3000;

interface RowProps extends Partial<Pick<LineNote, 'text' | 'kind'>> {
  code: string;
  inComment: boolean;
}

const Row = /* @__PURE__ */ memo(function Row({ code, inComment, text, kind }: RowProps): ReactElement {
  return (
    <span className="lw-code-line" data-kind={kind}>
      <span>{code.length > 1000 ? code : highlight(code, inComment)}</span>
      {text && <span className="lw-code-note">{text}</span>}
    </span>
  );
});

/** Enter keeps the indentation, and adds to it after a brace. */
function indent(event: KeyboardEvent<HTMLTextAreaElement>): void {
  const { key, shiftKey, ctrlKey, metaKey, altKey, nativeEvent, currentTarget: field } = event;
  if (key !== 'Enter' || shiftKey || ctrlKey || metaKey || altKey || nativeEvent.isComposing || field.readOnly) return;
  const before = field.value.slice(0, field.selectionStart).split('\n').at(-1)!;
  const spaces = /^\s*/.exec(before)![0] + (before.trimEnd().endsWith('{') ? '  ' : '');
  // The only way to insert text that the browser's own undo knows of.
  if (spaces && field.ownerDocument.execCommand?.('insertText', false, `\n${spaces}`)) event.preventDefault();
}

/** Puts the caret at the start of a line's code, and brings it into view. */
export function goToLine(field: HTMLTextAreaElement, line: number): void {
  const lines = field.value.split('\n');
  const at = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  const start = at + Math.max(lines[line - 1]?.search(/\S/) ?? 0, 0);
  field.setSelectionRange(start, start);
  field.focus({ preventScroll: true });
  field.previousElementSibling?.children[line - 1]?.scrollIntoView?.({ block: 'nearest' });
}

/**
 * A GLSL editor: a native text area, unseen, over its own text in colour. So Tab, undo, touch and screen readers work as
 * in any field, and no markup is made from strings, which a strict Content-Security-Policy forbids.
 */
export const CodeEditor = /* @__PURE__ */ forwardRef<HTMLTextAreaElement, CodeEditorProps>(function CodeEditor(
  { label, value, onChange, notes = [], margin, ...rest },
  ref,
) {
  const lines = value.split(/\r\n?|\n/);
  if (lines.length > MAX_ROWS) lines.push(lines.splice(MAX_ROWS).join('\n'));
  const comments = commentStates(lines);
  const byLine = new Map([...notes].reverse().map((note) => [note.line, note]));
  return (
    <span className="lw-code" data-margin={margin || undefined} dir="ltr" translate="no">
      <span className="lw-code-sheet">
        <span aria-hidden>
          {lines.map((code, i) => {
            const note = byLine.get(i + 1);
            return <Row key={i} code={code} inComment={comments[i]} text={note?.text} kind={note?.kind} />;
          })}
        </span>
        <textarea
          {...NO_FORM}
          {...rest}
          ref={ref}
          aria-label={label}
          value={value}
          readOnly={!onChange}
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          onChange={({ target }) => onChange?.(target.value)}
          onKeyDown={indent}
        />
      </span>
    </span>
  );
});
