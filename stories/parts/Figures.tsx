import type { CSSProperties, ReactNode } from 'react';
import './parts.css';

/** Figures of one fixed width, which wrap on a narrow page. */
export function Figures({ width, columns = 3, children }: { width: number; columns?: number; children: ReactNode }) {
  return (
    <div className="figures" style={{ '--width': `${width}px`, '--columns': columns } as CSSProperties}>
      {children}
    </div>
  );
}

export function Labelled({ caption, children }: { caption: ReactNode; children: ReactNode }) {
  return (
    <figure className="labelled">
      {children}
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

/** A picture with its controls beside it, or below it on a narrow page. */
export function Bench({ picture, width = 480, children }: { picture: ReactNode; width?: number; children: ReactNode }) {
  return (
    <div className="bench" style={{ '--width': `${width}px` } as CSSProperties}>
      <div>{picture}</div>
      <div>{children}</div>
    </div>
  );
}
