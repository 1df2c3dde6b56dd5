import { useCallback, useContext } from 'react';
import type { CompleteScene } from '../../scene/types';
import { StoreContext, useStoreSlice } from '../state/context';
import type { SceneUpdate } from '../state/store';

/** What `useLighting` returns. */
export interface Lighting {
  scene: CompleteScene;
  /** Replaces the scene, and throws if the new one is bad. It keeps its identity between renders. */
  setScene(update: SceneUpdate): void;
}

/** The nearest provider's scene and its setter, for controls of your own. */
export function useLighting(): Lighting {
  const store = useContext(StoreContext);
  if (!store) throw new Error('useLighting found no scene; call it inside a <LightingProvider>.');
  const setScene = useCallback(
    (update: SceneUpdate): void => {
      store.set(update);
      store.end();
    },
    [store],
  );
  return { scene: useStoreSlice(store, (state) => state.scene), setScene };
}
