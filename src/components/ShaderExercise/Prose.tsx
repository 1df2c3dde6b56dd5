import type { ReactElement } from 'react';

/** Plain text, with what stands between backticks set as code. */
export function Prose({ children }: { children: string }): ReactElement {
  return <>{children.split(/`([^`]+)`/).map((piece, i) => (i % 2 ? <code key={i}>{piece}</code> : piece))}</>;
}
