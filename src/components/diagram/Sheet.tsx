import type { ReactElement, ReactNode, RefObject } from 'react';
import { point, WIDTH, type Point } from './shapes';

interface SheetProps {
  frame?: RefObject<SVGSVGElement | null>;
  height: number;
  origin?: Point;
  /** The drawing, for screen readers. */
  description: string;
  /** They stay outside the drawing, since an image's children are hidden from screen readers. */
  grips?: ReactNode;
  /** Laid over the foot of the drawing, so that nothing moves when it comes and goes. */
  notice?: string;
  children: ReactNode;
}

/** A drawing that scales with its panel. */
export function Sheet(props: SheetProps): ReactElement {
  const { frame, height, origin = point(0, 0), description, grips, notice, children } = props;
  return (
    <div className="lw-diagram-sheet">
      <svg ref={frame} role="none" viewBox={`${-origin.x} ${-origin.y} ${WIDTH} ${height}`}>
        <g role="img" aria-label={description}>
          {children}
        </g>
        {grips}
      </svg>
      {notice !== undefined && (
        <span className="lw-diagram-notice" role="status">
          {notice}
        </span>
      )}
    </div>
  );
}
