import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { LightingCanvas, LightingProvider, type LightingCanvasProps, type Scene } from '../../index';

/** Figures of one fixed width, which wrap on a narrow page. */
export function Figures({
  width,
  columns = 3,
  children,
}: {
  width: number;
  columns?: number;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="lw-lesson-row" style={{ '--_lw-width': `${width}px`, '--_lw-columns': columns } as CSSProperties}>
      {children}
    </div>
  );
}

export function Labelled({ caption, children }: { caption: ReactNode; children: ReactNode }): ReactElement {
  return (
    <figure className="lw-lesson-labelled">
      {children}
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

export interface GalleryProps extends LightingCanvasProps {
  /** A scene for each caption. */
  scenes: Record<string, Scene>;
  width?: number;
  columns?: number;
}

/** Captioned canvases side by side, each with a scene of its own. */
export function Gallery({ scenes, width = 280, columns = 3, ...props }: GalleryProps): ReactElement {
  return (
    <Figures width={width} columns={columns}>
      {Object.entries(scenes).map(([caption, scene]) => (
        <Labelled key={caption} caption={caption}>
          <LightingCanvas handles={false} {...props} scene={scene} />
        </Labelled>
      ))}
    </Figures>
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
export function Bench({ picture, scene, width = 480, children }: BenchProps): ReactElement {
  const bench = (
    <div className="lw-lesson-bench" style={{ '--_lw-width': `${width}px` } as CSSProperties}>
      <div>{picture ?? <LightingCanvas />}</div>
      <div>{children}</div>
    </div>
  );
  return picture ? bench : <LightingProvider defaultScene={scene}>{bench}</LightingProvider>;
}
