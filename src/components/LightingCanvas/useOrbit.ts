import { useEffect, type DOMAttributes, type RefObject } from 'react';
import { share } from '../../scene/share';
import type { Camera } from '../../scene/types';
import { orbit, zoom } from '../../stage/orbit';
import type { Spot } from '../../stage/view';
import { useDrag, type DragBehaviour } from '../shared/useDrag';
import { useLatest } from '../shared/useLatest';
import type { CanvasScene } from './useCanvasScene';

type Pose = Required<Camera>;

/** Where the author put the camera, and where the reader last left it. */
interface Trip {
  home?: Pose;
  last?: Pose;
}

/** Canvases that share a camera share its way home. */
const trips = new WeakMap<object, Trip>();

const DEGREES_PER_WIDTH = 240;
const DEGREES_PER_STEP = 5;
export const ZOOM_STEP = 1.2;

export interface Orbit {
  handlers: DOMAttributes<Element>;
  zoomBy(factor: number): void;
  reset(): void;
}

interface Options {
  enabled: boolean;
  onTap?(spot: Spot): void;
}

/** Orbit, zoom and reset. A plain wheel and a vertical swipe are left to scroll the page. */
export function useOrbit(surface: RefObject<HTMLElement | null>, source: CanvasScene, options: Options): Orbit {
  const { scene, store, move, cameraOwner } = source;

  /** A camera that is not where the reader left it was put there by the author, and is the new home. */
  function homeOf(camera: Pose): Pose {
    const { home, last } = trips.get(cameraOwner) ?? {};
    return home && share(last, camera) === last ? home : camera;
  }
  function travel(home: Pose, last: Pose): void {
    if (!options.enabled) return;
    trips.set(cameraOwner, { home, last });
    move('camera', () => last);
  }
  function nudge(right: number, up: number, factor: number): void {
    const home = homeOf(scene.camera);
    travel(home, zoom(orbit(scene.camera, right, up), factor, home));
  }
  function reset(): void {
    const home = homeOf(scene.camera);
    travel(home, home);
    store.end();
  }

  const behaviour: DragBehaviour = {
    begin() {
      const start = scene.camera;
      const home = homeOf(start);
      return ({ from, to, spread }) => {
        const turned = orbit(start, (from.x - to.x) * DEGREES_PER_WIDTH, (to.y - from.y) * 0.75 * DEGREES_PER_WIDTH);
        travel(home, zoom(turned, spread, home));
      };
    },
    // The arrows turn the scene the way a drag in that direction would.
    step: ({ x, y, z }) => nudge(-x * DEGREES_PER_STEP, -y * DEGREES_PER_STEP, ZOOM_STEP ** z),
    tap: options.onTap,
    end: store.end,
  };
  const drag = useDrag(surface, behaviour, options.enabled ? surface : undefined);

  const latest = useLatest(nudge);
  useEffect(() => {
    const element = surface.current;
    if (!element || !options.enabled) return;
    let pause: ReturnType<typeof setTimeout> | undefined;
    // A trackpad's pinch also arrives as a wheel event with Ctrl. React's wheel listeners are passive, and cannot claim it.
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? 16 : 1);
      latest.current(0, 0, Math.exp(-Math.sign(pixels) * Math.min(Math.abs(pixels), 25) * 0.008));
      clearTimeout(pause);
      pause = setTimeout(store.end, 200);
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => {
      clearTimeout(pause);
      element.removeEventListener('wheel', onWheel);
    };
  }, [surface, store, latest, options.enabled]);

  return {
    handlers: {
      ...drag,
      onKeyDown(event) {
        if (!options.enabled) return;
        if (event.key !== 'Home' && event.key !== '0') return drag.onKeyDown?.(event);
        if (event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        reset();
      },
      onDoubleClick: options.onTap ? undefined : reset,
    },
    zoomBy(factor) {
      nudge(0, 0, factor);
      store.end();
    },
    reset,
  };
}
