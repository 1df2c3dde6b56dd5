import type { ReactElement } from 'react';

/** A line drawing on a 16-unit square, in the text's colour. */
export function Icon({ path }: { path: string }): ReactElement {
  return (
    <svg className="lw-icon" viewBox="0 0 16 16" width="16" height="16" aria-hidden>
      <path d={path} fill="none" stroke="currentColor" strokeWidth="1.5" strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  );
}
