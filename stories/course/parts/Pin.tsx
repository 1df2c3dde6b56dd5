import type { RefObject } from 'react';
import { useDrag } from '../../../src/components/shared/useDrag';
import './course.css';

interface PinProps {
  label: string;
  /** The drawing that it lies on. Places are shares of it, from the top left. */
  frame: RefObject<Element | null>;
  x: number;
  y: number;
  /** How far an arrow key moves it, across and down. */
  step: [number, number];
  symbol?: string;
  onMove(x: number, y: number): void;
}

/** A point of a drawing that can be dragged, or moved with the arrow keys. */
export function Pin({ label, frame, x, y, step, symbol, onMove }: PinProps) {
  const drag = useDrag(frame, {
    begin:
      () =>
      ({ from, to }) =>
        onMove(x + to.x - from.x, y + to.y - from.y),
    step: (key) => onMove(x + key.x * step[0], y - key.y * step[1]),
  });
  return (
    <button
      type="button"
      className="course-pin"
      aria-label={`${label}. Drag it, or use the arrow keys.`}
      data-lw-symbol={symbol}
      style={{ left: `${100 * x}%`, top: `${100 * y}%` }}
      {...drag}
    />
  );
}
