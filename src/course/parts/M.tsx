import type { ReactElement, ReactNode } from 'react';

/** Plain-text mathematics. `_` lowers and `^` raises the next word; n, l, v, r and h take their colours. */
export function M({ children }: { children: ReactNode }): ReactElement {
  const pieces = String(children)
    .replaceAll('·', '\u202f·\u202f')
    .split(/([_^][\p{L}\d]+|\b[nlvrh](?![a-z]))/u);
  return (
    <span className="lw-lesson-math">
      {pieces.map((piece, i) => {
        if (i % 2 === 0) return piece;
        if (piece[0] === '_') return <sub key={i}>{piece.slice(1)}</sub>;
        if (piece[0] === '^') return <sup key={i}>{piece.slice(1)}</sup>;
        return (
          <b key={i} data-lw-symbol={piece}>
            {piece}
          </b>
        );
      })}
    </span>
  );
}
