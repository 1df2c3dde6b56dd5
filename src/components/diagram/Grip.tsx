import { useRef, type ReactElement, type ReactNode, type RefObject } from 'react';
import { clamp, round } from '../../math/scalar';
import { useDrag, type Drag, type DragBehaviour } from '../shared/useDrag';

interface GripProps {
  frame: RefObject<Element | null>;
  label: string;
  value: number;
  /** The value in words. */
  spoken: string;
  min: number;
  max: number;
  /** Of an arrow key. */
  step: number;
  /** What a drag adds to the value. It lands on a multiple of `grain`, which defaults to `step`. */
  travel(drag: Drag): number;
  grain?: number;
  /** The value grows leftwards, so ← raises it. ↑ always does. */
  leftwards?: boolean;
  symbol?: string;
  onChange(value: number): void;
  onEnd(): void;
  children: ReactNode;
}

/** A slider inside an SVG, of any shape. */
export function Grip(props: GripProps): ReactElement {
  const { frame, label, value, spoken, min, max, step, travel, grain = step, leftwards, onChange, onEnd } = props;
  const set = (next: number): void => onChange(round(clamp(next, min, max), 10));
  const root = useRef<SVGGElement>(null);
  const behaviour: DragBehaviour = {
    begin: () => (gesture) => set(grain * Math.round((value + travel(gesture)) / grain)),
    step: ({ x, y, z }) => set(value + step * ((leftwards ? -x : x) + y + z)),
    end: onEnd,
  };
  const drag = useDrag(frame, behaviour, root);
  const jumps: Record<string, number | undefined> = {
    Home: min,
    End: max,
    PageUp: value + 10 * step,
    PageDown: value - 10 * step,
  };
  return (
    <g
      ref={root}
      className="lw-diagram-grip"
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={min}
      aria-valuemax={max}
      aria-valuenow={value}
      aria-valuetext={spoken}
      data-lw-symbol={props.symbol}
      {...drag}
      onKeyDown={(event) => {
        const jump = jumps[event.key];
        if (jump === undefined || event.ctrlKey || event.metaKey || event.altKey) return drag.onKeyDown?.(event);
        event.preventDefault();
        set(jump);
        onEnd();
      }}
    >
      {props.children}
    </g>
  );
}
