import type { ReactElement, ReactNode } from 'react';

interface RowProps {
  /** Only seen: each input inside carries its own accessible name, so that no ids are needed. */
  label?: string;
  /** Sits at the end of the label's column. */
  aside?: ReactNode;
  children: ReactNode;
}

/** A label and three equal columns, which line up from row to row. */
export function Row({ label, aside, children }: RowProps): ReactElement {
  return (
    <span className="lw-row">
      <span className="lw-row-head">
        <span className="lw-label" aria-hidden>
          {label}
        </span>
        {aside}
      </span>
      <span className="lw-row-body">{children}</span>
    </span>
  );
}
