import { useRef, type DOMAttributes, type PointerEvent } from 'react';
import type { Spot } from '../../stage/view';
import { isSideways, mayScroll, SLOP } from '../shared/useDrag';

/** A finger on a slider that may yet turn out to be scrolling. */
interface Finger {
  start: Spot;
  /** Unknown until it has moved further than a tap does. */
  way?: 'slide' | 'scroll';
  withheld?: number;
}

export interface SwipeGuard {
  /** Takes each value that the input reports. */
  change(value: number): void;
  /** For the input. They run in the capture phase, before its own. */
  handlers: DOMAttributes<Element>;
}

const spotOf = ({ clientX, clientY }: PointerEvent): Spot => ({ x: clientX, y: clientY });

/**
 * A native slider jumps to a finger as it lands, before the browser knows whether the page is to scroll. This withholds
 * the value until the finger slides or lifts. Meanwhile React keeps the thumb where it was.
 */
export function useSwipeGuard(onChange: (value: number) => void): SwipeGuard {
  const finger = useRef<Finger>(undefined);
  const forget = (): void => (finger.current = undefined);
  return {
    change(value) {
      if (finger.current && finger.current.way !== 'slide') finger.current.withheld = value;
      else {
        forget();
        onChange(value);
      }
    },
    handlers: {
      onPointerDownCapture(event) {
        finger.current = mayScroll(event) ? { start: spotOf(event) } : undefined;
      },
      onPointerMoveCapture(event) {
        if (!finger.current) return;
        const [from, to] = [finger.current.start, spotOf(event)];
        if (Math.hypot(to.x - from.x, to.y - from.y) < SLOP.touch) return;
        finger.current.way = isSideways(from, to) ? 'slide' : 'scroll';
      },
      onPointerUpCapture() {
        const { way, withheld } = finger.current ?? {};
        forget();
        if (withheld !== undefined && way !== 'scroll') onChange(withheld);
      },
      // The page scrolls. The input may go on following the finger until the touch itself ends.
      onPointerCancelCapture() {
        if (finger.current) finger.current.way = 'scroll';
      },
      onTouchEnd: forget,
      onTouchCancel: forget,
      onKeyDownCapture: forget,
    },
  };
}
