import { share } from '../../scene/share';
import type { CompleteScene } from '../../scene/types';

/** Scenes share their unchanged parts, so a step is cheap. */
const MOST_STEPS = 200;

export interface History {
  past: readonly CompleteScene[];
  present: CompleteScene;
  future: readonly CompleteScene[];
}

export const startHistory = (present: CompleteScene): History => ({ past: [], present, future: [] });

/** Makes `scene` the present. An equal scene is no step, and keeps what could be redone. */
export function record(history: History, scene: CompleteScene): History {
  const { past, present } = history;
  return share(present, scene) === present
    ? history
    : { past: [...past.slice(1 - MOST_STEPS), present], present: scene, future: [] };
}

export function undo(history: History): History {
  const { past, present, future } = history;
  return past.length ? { past: past.slice(0, -1), present: past.at(-1)!, future: [present, ...future] } : history;
}

export function redo(history: History): History {
  const { past, present, future } = history;
  return future.length ? { past: [...past, present], present: future[0], future: future.slice(1) } : history;
}
