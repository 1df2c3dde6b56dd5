import type { ReactNode } from 'react';
import { isKeyword } from '../../glsl/tokens';

const PIECE = /(\/\/.*|\/\*.*?(?:\*\/|$)|^\s*#\s*\w*|[A-Za-z_]\w*(?:\s*\()?|\.?\d(?:[eE][+-]\d|[\w.])*)/;

/** Whether a block comment is open at the start of each line. */
export function commentStates(lines: readonly string[]): boolean[] {
  let isOpen = false;
  return lines.map((line) => {
    const before = isOpen;
    const last = `${before ? '/*' : ''}${line}`.match(/\/\/.*|\/\*.*?(?:\*\/|$)/g)?.at(-1);
    isOpen = last !== undefined && last.startsWith('/*') && !last.slice(2).endsWith('*/');
    return before;
  });
}

function kindOf(piece: string): string | undefined {
  if (piece[0] === '/') return 'comment';
  if (/^[.\d]/.test(piece)) return 'number';
  if (piece.includes('#') || isKeyword(/\w+/.exec(piece)![0])) return 'keyword';
  return piece.endsWith('(') ? 'call' : undefined;
}

/** One line of GLSL, coloured. */
export function highlight(line: string, inComment: boolean): ReactNode[] {
  return `${inComment ? '/*' : ''}${line}`.split(PIECE).flatMap((piece, i) => {
    const kind = i % 2 ? kindOf(piece) : undefined;
    if (!kind) return piece;
    const bracket = kind !== 'comment' && piece.endsWith('(') ? '(' : '';
    const text = piece.slice(inComment && i === 1 ? 2 : 0, piece.length - bracket.length);
    return [
      <span key={i} data-token={kind}>
        {text}
      </span>,
      bracket,
    ];
  });
}
