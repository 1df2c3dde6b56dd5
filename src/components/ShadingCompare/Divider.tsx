import { useRef, type ReactElement } from 'react';
import { round } from '../../math/scalar';
import { Grip } from '../diagram/Grip';
import { Knob } from '../diagram/marks';
import type { Control } from '../state/useControl';

interface DividerProps {
  share: Control<number>;
  label: string;
  spoken: string;
}

/** SVG attributes place it, since a `style` attribute in server HTML would break a strict CSP. */
export function Divider({ share, label, spoken }: DividerProps): ReactElement {
  const frame = useRef<SVGSVGElement>(null);
  const x = `${round(100 * share.shown, 2)}%`;
  return (
    <svg ref={frame} role="none" className="lw-compare-divider">
      <Grip
        {...{ frame, label, spoken }}
        value={share.shown}
        min={0}
        max={1}
        step={0.02}
        grain={0.001}
        travel={({ from, to }) => to.x - from.x}
        onChange={(next) => share.change(() => next)}
        onEnd={share.end}
      >
        <line className="lw-diagram-catch" x1={x} x2={x} y2="100%" />
        <line className="lw-diagram-thin" x1={x} x2={x} y2="100%" />
        <svg x={x} y="88%">
          <Knob glyph="slide" at={{ x: 0, y: 0 }} />
        </svg>
      </Grip>
    </svg>
  );
}
