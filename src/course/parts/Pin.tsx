import { useRef, type PointerEvent, type ReactElement, type RefObject } from 'react';
import { drawn } from './arithmetic';

interface PinProps {
  label: string;
  /** The drawing that it lies on. Places are shares of it, from the top left. */
  frame: RefObject<Element | null>;
  x: number;
  y: number;
  /** How far an arrow key moves it, across and down. Five times as far with Shift. */
  step: [number, number];
  symbol?: string;
  onMove(x: number, y: number): void;
}

const ARROWS: Record<string, number[] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A point of a drawing that can be dragged, or moved with the arrow keys. */
export function Pin({ label, frame, x, y, step, symbol, onMove }: PinProps): ReactElement {
  /** From the pointer to the pin's centre, so that it does not jump when it is taken by its rim. */
  const grip = useRef([0, 0]);
  function placeOf({ clientX, clientY }: PointerEvent): number[] {
    const { left, top, width, height } = frame.current!.getBoundingClientRect();
    return [(clientX - left) / width, (clientY - top) / height];
  }
  return (
    <button
      type="button"
      className="lw-lesson-pin"
      aria-label={`${label}. Drag it, or use the arrow keys.`}
      data-lw-symbol={symbol}
      style={{ left: `${drawn(100 * x)}%`, top: `${drawn(100 * y)}%` }}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        grip.current = placeOf(event).map((at, k) => [x, y][k] - at);
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={(event) => {
        if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
        const [across, down] = placeOf(event);
        onMove(across + grip.current[0], down + grip.current[1]);
      }}
      onKeyDown={(event) => {
        const way = ARROWS[event.key];
        if (!way || event.ctrlKey || event.metaKey || event.altKey) return;
        event.preventDefault();
        const size = event.shiftKey ? 5 : 1;
        onMove(x + size * way[0] * step[0], y + size * way[1] * step[1]);
      }}
    />
  );
}
