import type { ReactElement, ReactNode } from 'react';
import { round } from '../../math/scalar';
import { polar, type Point } from './shapes';

/** From the origin. */
export function Arrow({ symbol, angle, length }: { symbol: string; angle: number; length: number }): ReactElement {
  return (
    <g className="lw-diagram-arrow" data-lw-symbol={symbol} transform={`rotate(${round(angle, 2)})`}>
      <path d={`M0 0V${6 - length}`} />
      <path d={`M0 ${-length}l3.6 10-3.6-2.2-3.6 2.2Z`} />
    </g>
  );
}

/** A vector's letter, or a Greek one for an angle, centred on a point. */
export function Letter({ symbol, at, angle }: { symbol: string; at: Point; angle?: string }): ReactElement {
  return (
    <text {...at} dy="0.33em" className={angle ? 'lw-diagram-angle' : 'lw-diagram-vector'} data-lw-symbol={symbol}>
      {angle ?? symbol}
    </text>
  );
}

/** A vector's letter in running text. */
export const Vector = ({ name }: { name: string }): ReactElement => (
  <b className="lw-diagram-vector" data-lw-symbol={name}>
    {name}
  </b>
);

/** A surface through the origin, hatched on its solid side. */
export function Ground({ reach, normal = 0 }: { reach: number; normal?: number }): ReactElement {
  const strokes = Array.from({ length: Math.floor(reach / 3) }, (_, i) => `M${reach - 6 * i} 0l-6 8`);
  return (
    <g transform={`rotate(${round(normal, 2)})`}>
      <path className="lw-diagram-hatch" d={strokes.join('')} />
      <path className="lw-diagram-axis" d={`M${-reach} 0H${reach}`} />
    </g>
  );
}

const RAYS = 'M0-5.5v-2M0 5.5v2M5.5 0h2M-5.5 0h-2M3.9 3.9l1.4 1.4M-3.9 3.9l-1.4 1.4M3.9-3.9l1.4-1.4M-3.9-3.9l-1.4-1.4';
const GLYPHS = {
  light: { lines: RAYS, dot: 3.2 },
  eye: { lines: 'M-7.5 0Q0-9 7.5 0Q0 9-7.5 0Z', dot: 2.3 },
  slide: { lines: 'M-6.5 0h13M-3.5-3l-3 3 3 3M3.5-3l3 3-3 3', dot: 0 },
};

/** The look of something to drag. The unseen outer circle makes it a large enough target for a finger. */
export function Knob({ glyph, at, turn = 0 }: { glyph: keyof typeof GLYPHS; at: Point; turn?: number }): ReactElement {
  return (
    <g
      className="lw-diagram-knob"
      data-turns={glyph === 'slide' ? undefined : ''}
      transform={`translate(${at.x} ${at.y}) rotate(${round(turn, 2)})`}
    >
      <circle r="20" />
      <circle r="11.5" />
      <circle r={GLYPHS[glyph].dot} />
      <path d={GLYPHS[glyph].lines} />
    </g>
  );
}

/** A line from the origin along which a handle can also be caught. */
export function Spoke({ angle, length }: { angle: number; length: number }): ReactElement {
  const { x, y } = polar(angle, length);
  return <path className="lw-diagram-catch" d={`M0 0L${x} ${y}`} />;
}

interface KeyProps {
  symbol: string;
  name: string;
  line?: 'solid' | 'dashed' | 'dotted' | 'chain' | 'area';
  reading?: ReactNode;
  children: ReactNode;
}

/** One row under a diagram: a name, a formula and its reading. */
export function Key({ symbol, name, line, reading, children }: KeyProps): ReactElement {
  return (
    <div className="lw-diagram-key">
      <span data-lw-symbol={symbol} data-line={line}>
        {name}
      </span>{' '}
      <span dir="ltr">{children}</span> <span dir="auto">{reading}</span>
    </div>
  );
}
