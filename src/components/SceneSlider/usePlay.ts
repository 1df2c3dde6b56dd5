import { useEffect, useState, useSyncExternalStore, type RefObject } from 'react';
import { everyFrame, isPinned, prefersCalm, watchMotion } from '../shared/motion';
import { useLatest } from '../shared/useLatest';
import { startSweep, type Course } from './sweep';

interface Driven {
  /** Undefined while there is nothing to play. */
  course?: Course;
  value: number;
  change(value: number): void;
  end(): void;
}

export interface Player {
  /** Whether it is switched on, even if it rests just now. */
  playing: boolean;
  setPlaying(playing: boolean): void;
}

/** Sweeps a number while the reader can see its slider. It starts by itself, unless the reader asks for less motion. */
export function usePlay(root: RefObject<HTMLElement | null>, driven: Driven): Player {
  const calm = useSyncExternalStore(watchMotion, prefersCalm, () => false);
  const [chosen, setPlaying] = useState<boolean>();
  const playing = chosen ?? !calm;
  const active = playing && driven.course !== undefined;
  const latest = useLatest(driven);

  useEffect(() => {
    if (!active) return;
    let sweep = startSweep();
    const start = latest.current.value;
    let moved = false;
    let stopFrames: (() => void) | undefined;

    function advance(seconds: number): void {
      const { course, value, change } = latest.current;
      const next = course ? sweep(course, value, seconds) : value;
      if (next === value) return;
      moved = true;
      change(next);
    }
    function rest(): void {
      if (!stopFrames) return;
      stopFrames();
      stopFrames = undefined;
      latest.current.end();
    }
    function update(): void {
      // A snapshot must not depend on how long the page ran before it was pinned.
      if (isPinned(root.current) && moved) {
        moved = false;
        sweep = startSweep();
        latest.current.change(start);
        latest.current.end();
      }
      if (!seen || document.hidden || isPinned(root.current)) rest();
      else stopFrames ??= everyFrame(advance);
    }

    const Observer = root.current?.ownerDocument.defaultView?.IntersectionObserver;
    let seen = !Observer;
    const observer =
      Observer &&
      new Observer((entries) => {
        seen = entries.at(-1)!.isIntersecting;
        update();
      });
    observer?.observe(root.current!);
    const stopWatching = watchMotion(update);
    update();
    return () => {
      observer?.disconnect();
      stopWatching();
      rest();
    };
  }, [active, root, latest]);

  return { playing, setPlaying };
}
