import { smoothstep } from '../../math/scalar';
import { partway } from '../../scene/paths/blend';
import { edited, type SceneEdits } from '../../scene/paths/edit';
import { equal } from '../../scene/share';
import { everyFrame, isPinned, prefersCalm, watchMotion } from '../shared/motion';
import type { SceneStore } from '../state/store';

const SECONDS = 0.5;

/** For each scene, what stops the ease that is under way. */
const running = new WeakMap<SceneStore, () => void>();

/** Takes a scene to these edits, as one gesture. A later ease takes over from where this one has got to. */
export function ease(store: SceneStore, edits: SceneEdits, button: Element): void {
  running.get(store)?.();
  const at = partway(store.get().scene, edits);

  function apply(next: SceneEdits): void {
    store.set((scene) => {
      try {
        return edited(scene, next);
      } catch {
        // The way between two good values may pass a bad one, such as a scale of 0.
        return scene;
      }
    });
  }
  function arrive(): void {
    running.get(store)?.();
    apply(edits);
    store.end();
  }

  const mustRest = (): boolean => isPinned(button) || prefersCalm() || document.hidden;
  // With no number to move, as for another reflection model, every share gives the same edits.
  if (mustRest() || equal(at(0), at(1))) return arrive();
  let elapsed = 0;
  const stopFrames = everyFrame((seconds) => {
    elapsed += seconds;
    if (elapsed < SECONDS) apply(at(smoothstep(0, SECONDS, elapsed)));
    else arrive();
  });
  const stopWatching = watchMotion(() => mustRest() && arrive());
  running.set(store, () => {
    running.delete(store);
    stopFrames();
    stopWatching();
  });
}
