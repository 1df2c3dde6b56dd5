import { useEffect, useRef, type DOMAttributes, type KeyboardEvent, type PointerEvent, type RefObject } from 'react';
import type { Spot } from '../../stage/view';

/** One arrow key's worth of movement: x to the right, y up, z towards the reader. Five times as much with Shift. */
export interface Step {
  x: number;
  y: number;
  z: number;
}

export interface Drag {
  /** Where the gesture began and where it is now, as shares of the frame. */
  from: Spot;
  to: Spot;
  /** How far two fingers have spread since the second one landed. 1 with a single pointer. */
  spread: number;
}

export interface DragBehaviour {
  /** Called when a drag begins. Returns what follows it, so each move builds on the state at the start. */
  begin(): (drag: Drag) => void;
  step(step: Step): void;
  /** A press and release with no drag between them. */
  tap?(spot: Spot): void;
  end?(): void;
}

const STEPS: Record<string, [number, number, number]> = {
  ArrowLeft: [-1, 0, 0],
  ArrowRight: [1, 0, 0],
  ArrowUp: [0, 1, 0],
  ArrowDown: [0, -1, 0],
  '+': [0, 0, 1],
  '=': [0, 0, 1],
  '-': [0, 0, -1],
};

/** A press that moves less than this, in CSS pixels, is a tap. */
export const SLOP = { touch: 10, other: 2 };

/** A finger or a pen, either of which may be about to scroll the page. */
export const mayScroll = ({ pointerType }: PointerEvent): boolean => pointerType === 'touch' || pointerType === 'pen';

/** Browsers scroll for a swipe that is at least as steep as it is wide. */
export const isSideways = (from: Spot, to: Spot): boolean => Math.abs(to.x - from.x) > Math.abs(to.y - from.y);

/** True where a stylesheet keeps every touch from scrolling, as ours does on handles. */
const holdsPage = (element: Element | null): boolean =>
  element !== null && (getComputedStyle(element).touchAction === 'none' || holdsPage(element.parentElement));

interface Gesture {
  pointers: Map<number, { start: Spot; now: Spot }>;
  follow?: (drag: Drag) => void;
  /** A vertical swipe from here is the page's. */
  yields?: boolean;
  /** It has gone too far for a tap. */
  strayed?: boolean;
}

const gap = (a: Spot, b: Spot): number => Math.hypot(a.x - b.x, a.y - b.y);

/**
 * The one surface under everything that is dragged: mouse, pen, touch and keyboard. Spread it on the element. Pass that
 * element as `shared` if the page may scroll from it too: a touch then does one or the other, never both.
 */
export function useDrag(
  frame: RefObject<Element | null>,
  behaviour: DragBehaviour,
  shared?: RefObject<Element | null>,
): DOMAttributes<Element> {
  const gesture = useRef<Gesture>({ pointers: new Map() });
  const keyed = useRef(false);

  // A browser judges a swipe at a distance of its own, and may ignore touch-action inside an SVG. React's touch
  // listeners are passive, and cannot overrule it.
  useEffect(() => {
    const element = shared?.current;
    const claim = (event: Event): void => {
      if (event.cancelable && (gesture.current.follow || !gesture.current.yields)) event.preventDefault();
    };
    element?.addEventListener('touchmove', claim, { passive: false });
    return () => element?.removeEventListener('touchmove', claim);
  }, [shared]);

  const inFrame = ({ x, y }: Spot): Spot => {
    const box = frame.current!.getBoundingClientRect();
    return { x: (x - box.left) / box.width, y: (y - box.top) / box.height };
  };
  /** A finger that lands or lifts starts the drag afresh from where the others are, so nothing jumps. */
  const restart = (): void => {
    gesture.current.pointers.forEach((pointer) => (pointer.start = pointer.now));
    if (gesture.current.follow) gesture.current.follow = behaviour.begin();
  };
  const lift = (event: PointerEvent): void => {
    const { pointers, follow, strayed } = gesture.current;
    const pointer = pointers.get(event.pointerId);
    if (!pointer) return;
    pointers.delete(event.pointerId);
    if (pointers.size) return restart();
    gesture.current.follow = undefined;
    if (follow) behaviour.end?.();
    else if (event.type === 'pointerup' && !strayed) behaviour.tap?.(inFrame(pointer.now));
  };
  const endKeys = (): void => {
    if (keyed.current) behaviour.end?.();
    keyed.current = false;
  };

  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      if (event.isPrimary || !gesture.current.pointers.size) {
        gesture.current = { pointers: new Map(), yields: mayScroll(event) && !holdsPage(event.target as Element) };
      }
      const spot = { x: event.clientX, y: event.clientY };
      gesture.current.pointers.set(event.pointerId, { start: spot, now: spot });
      restart();
      try {
        event.currentTarget.setPointerCapture(event.pointerId);
      } catch {
        // A test's synthetic pointer cannot be captured, and needs no capture.
      }
    },
    onPointerMove(event) {
      const moved = gesture.current.pointers.get(event.pointerId);
      if (!moved) return;
      moved.now = { x: event.clientX, y: event.clientY };
      const { pointers, follow, yields } = gesture.current;
      const [first, second] = pointers.values();
      if (!follow) {
        if (gap(moved.start, moved.now) < (yields || event.pointerType === 'touch' ? SLOP.touch : SLOP.other)) return;
        gesture.current.strayed = true;
        if (yields && !second && !isSideways(moved.start, moved.now)) return;
      }
      (gesture.current.follow ??= behaviour.begin())({
        from: inFrame(first.start),
        to: inFrame(second ? first.start : first.now),
        spread: second ? Math.max(gap(first.now, second.now), 1) / Math.max(gap(first.start, second.start), 1) : 1,
      });
    },
    onPointerUp: lift,
    onPointerCancel: lift,
    onKeyDown(event: KeyboardEvent) {
      if (!Object.hasOwn(STEPS, event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      const [x, y, z] = STEPS[event.key];
      const size = event.shiftKey ? 5 : 1;
      keyed.current = true;
      // Shift is how many keyboards type "+", so it leaves z alone.
      behaviour.step({ x: x * size, y: y * size, z });
    },
    onKeyUp: endKeys,
    onBlur: endKeys,
  };
}
