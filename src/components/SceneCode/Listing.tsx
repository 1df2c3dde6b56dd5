import { memo, type ReactElement } from 'react';

// Enough for the code that this library writes: it has only line comments, and strings only in single quotes.
const TOKENS = /(\/\/.*|'(?:[^'\\]|\\.)*'|-?\b\d[\d.]*(?:e[+-]?\d+)?)/;

const Line = /* @__PURE__ */ memo(function Line({ text }: { text: string }): ReactElement {
  const pieces = `${text}\n`.split(TOKENS);
  return (
    <>
      {pieces.map((piece, i) =>
        i % 2 ? (
          <span key={i} data-token={piece[0] === '/' ? 'comment' : piece[0] === "'" ? 'string' : 'number'}>
            {piece}
          </span>
        ) : (
          piece
        ),
      )}
    </>
  );
});

/** Coloured code that scrolls by keyboard. Only the lines that change are rendered again. */
export function Listing({ code, label }: { code: string; label: string }): ReactElement {
  return (
    <pre role="group" aria-label={label} tabIndex={0} dir="ltr" translate="no">
      <code>
        {code
          .trimEnd()
          .split('\n')
          .map((text, i) => (
            <Line key={i} text={text} />
          ))}
      </code>
    </pre>
  );
}
