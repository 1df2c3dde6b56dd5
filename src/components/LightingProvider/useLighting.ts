import { useContext, useMemo } from 'react';
import { edited, type SceneEdits } from '../../scene/paths/edit';
import type { CompleteScene } from '../../scene/types';
import { StoreContext, useStoreSlice } from '../state/context';
import type { SceneUpdate } from '../state/store';

/** What `useLighting` returns. Its functions keep their identity between renders. */
export interface Lighting {
  scene: CompleteScene;
  /** Replaces the scene, and throws if the new one is bad. */
  setScene(update: SceneUpdate): void;
  /**
   * Changes values by their paths, as `editScene` does, and throws on a bad path or value. `useLighting` always gives
   * it; a stand-in of your own need not.
   */
  edit?(edits: SceneEdits): void;
}

/** The nearest provider's scene and its setters, for controls of your own. */
export function useLighting(): Required<Lighting> {
  const store = useContext(StoreContext);
  if (!store) throw new Error('useLighting found no scene; call it inside a <LightingProvider>.');
  const setters = useMemo(() => {
    const setScene = (update: SceneUpdate): void => {
      store.set(update);
      store.end();
    };
    return { setScene, edit: (edits: SceneEdits) => setScene((scene) => edited(scene, edits)) };
  }, [store]);
  return { scene: useStoreSlice(store, (state) => state.scene), ...setters };
}
