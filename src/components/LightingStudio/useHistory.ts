import { useRef, useState } from 'react';
import type { Scene } from '../../scene/types';
import { useCommitEffect } from '../shared/useCommitEffect';
import type { SceneStore } from '../state/store';
import { record, redo, startHistory, undo, type History } from './history';

export interface Timeline {
  canUndo: boolean;
  canRedo: boolean;
  undo(): void;
  redo(): void;
  /** Back to the first scene, as a step that can be undone. */
  reset(): void;
  /** Replaces the scene, as one step. */
  load(scene: Scene): void;
}

/** One step for each gesture, however many changes it made on the way. */
export function useHistory(store: SceneStore): Timeline {
  const [history, setHistory] = useState(() => startHistory(store.get().scene));
  const start = useRef({ store, scene: history.present });
  // Listeners run before React has rendered the last step, so they read this.
  const latest = useRef(history);
  useCommitEffect(() => {
    // The scene of a `sceneId` has come, and its stand-in is nothing to go back to.
    if (start.current.store !== store) {
      start.current = { store, scene: store.get().scene };
      setHistory((latest.current = startHistory(start.current.scene)));
    }
    return store.subscribeToEnds((scene) => setHistory((latest.current = record(latest.current, scene))));
  }, [store]);

  function load(scene: Scene): void {
    store.set(scene);
    store.end();
  }
  function travel(move: (from: History) => History): void {
    // A change that the parent made is a step too, or undoing would lose it.
    setHistory((latest.current = move(record(latest.current, store.get().scene))));
    load(latest.current.present);
  }

  return {
    canUndo: history.past.length > 0,
    canRedo: history.future.length > 0,
    undo: () => travel(undo),
    redo: () => travel(redo),
    reset: () => load(start.current.scene),
    load,
  };
}
