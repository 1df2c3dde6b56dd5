import type { CSSProperties, ReactNode } from 'react';
import { LightingCanvas, LightingProvider, type Scene } from 'react-lighting-widgets';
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

interface BenchProps {
  /** Without one, the bench shows a canvas and provides `scene` to it and to the controls. */
  picture?: ReactNode;
  scene?: Scene;
  width?: number;
  children: ReactNode;
}

/** A picture with its controls beside it, or below it on a narrow page. */
export function Bench({ picture, scene, width = 480, children }: BenchProps) {
  const bench = (
    <div className="bench" style={{ '--width': `${width}px` } as CSSProperties}>
      <div>{picture ?? <LightingCanvas />}</div>
      <div>{children}</div>
    </div>
  );
  return picture ? bench : <LightingProvider defaultScene={scene}>{bench}</LightingProvider>;
}
