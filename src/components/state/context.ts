import { createContext, useState, useSyncExternalStore } from 'react';
import { share } from '../../scene/share';
import { useCommitEffect } from '../shared/useCommitEffect';
import { createSceneStore, type SceneProps, type SceneState, type SceneStore } from './store';

export const StoreContext = createContext<SceneStore | undefined>(undefined);

/** A store that lives as long as the component and follows its props. */
export function useOwnStore(props: SceneProps): SceneStore {
  const [store] = useState(() => createSceneStore(props));
  useCommitEffect(() => store.receive(props));
  return store;
}

/** Returns the previous value for as long as the new one equals it. */
function createKeeper(): <T>(next: T) => T {
  let kept: unknown;
  return (next) => (kept = share(kept, next));
}

/** Gives equal values one identity from render to render. */
export function useStable<T>(value: T): T {
  const [keep] = useState(createKeeper);
  return keep(value);
}

const subscribeToNothing = (): (() => void) => () => {};

/** One part of a store's state. The component re-renders only when that part's value changes. */
export function useStoreSlice<T>(store: SceneStore, select: (state: SceneState) => T): T;
export function useStoreSlice<T>(store: SceneStore | undefined, select: (state: SceneState) => T): T | undefined;
export function useStoreSlice<T>(store: SceneStore | undefined, select: (state: SceneState) => T): T | undefined {
  const [keep] = useState(createKeeper);
  const read = (): T | undefined => store && keep(select(store.get()));
  return useSyncExternalStore(store?.subscribe ?? subscribeToNothing, read, read);
}
