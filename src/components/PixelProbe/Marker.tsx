import type { ReactElement, RefObject } from 'react';
import { clamp, round } from '../../math/scalar';
import type { Spot } from '../../stage/view';
import { useDrag } from '../shared/useDrag';

interface Props {
  at: Spot;
  label: string;
  frame: RefObject<HTMLElement | null>;
  aspect: number;
  onMove(spot: Spot): void;
  onEnd(): void;
}

/** Of the picture's height. */
const KEY_STEP = 0.01;

/** The probed point, which can be dragged or moved with the arrow keys. */
export function Marker({ at, label, frame, aspect, onMove, onEnd }: Props): ReactElement {
  const [x, y] = [clamp(at.x), clamp(at.y)];
  const move = (dx: number, dy: number): void => onMove({ x: round(clamp(x + dx), 5), y: round(clamp(y + dy), 5) });
  const drag = useDrag(frame, {
    begin: () => (gesture) => move(gesture.to.x - gesture.from.x, gesture.to.y - gesture.from.y),
    step: (step) => move((step.x * KEY_STEP) / aspect, -step.y * KEY_STEP),
    end: onEnd,
  });
  const style = { left: `${round(100 * x, 2)}%`, top: `${round(100 * y, 2)}%` };
  return <button type="button" className="lw-handle" data-type="probe" aria-label={label} style={style} {...drag} />;
}
