import { memo, type ReactElement } from 'react';

// Enough for the code that this library writes: it has only line comments, and strings only in single quotes.
const TOKENS = /(\/\/.*|'(?:[^'\\]|\\.)*'|-?\b\d[\d.]*(?:e[+-]?\d+)?)/;

// The same for its HTML, whose comments take one line each. A key is matched with its colon, and stays plain.
const HTML_TOKENS = /(<!--.*|"(?:[^"\\]|\\.)*":?|-?\b\d[\d.]*(?:e[+-]?\d+)?)/;

const kindOf = (token: string): string | undefined =>
  /^[/<]/.test(token) ? 'comment' : /^[-\d]/.test(token) ? 'number' : token.endsWith(':') ? undefined : 'string';

const Line = /* @__PURE__ */ memo(function Line({ text, tokens }: { text: string; tokens: RegExp }): ReactElement {
  const pieces = `${text}\n`.split(tokens);
  return (
    <>
      {pieces.map((piece, i) =>
        i % 2 ? (
          <span key={i} data-token={kindOf(piece)}>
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
export function Listing({ code, label, isHtml }: { code: string; label: string; isHtml?: boolean }): ReactElement {
  return (
    <pre role="group" aria-label={label} tabIndex={0} dir="ltr" translate="no">
      <code>
        {code
          .trimEnd()
          .split('\n')
          .map((text, i) => (
            <Line key={i} text={text} tokens={isHtml ? HTML_TOKENS : TOKENS} />
          ))}
      </code>
    </pre>
  );
}
