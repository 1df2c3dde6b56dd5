import type { ReactElement, ReactNode } from 'react';

/** A panel's top line: a title, then a note or buttons. It is no `h2`, which would enter the host's outline. */
export function Heading({ title, children }: { title: string; children?: ReactNode }): ReactElement {
  return (
    <div className="lw-heading">
      <span className="lw-title">{title}</span>
      {children}
    </div>
  );
}
