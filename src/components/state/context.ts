import { createContext, useState, useSyncExternalStore } from 'react';
import { equal, share } from '../../scene/share';
import { useCommitEffect } from '../shared/useCommitEffect';
import { createSceneStore, type SceneProps, type SceneState, type SceneStore } from './store';

export const StoreContext = createContext<SceneStore | undefined>(undefined);

/** A store that lives as long as the component and follows its props. */
export function useOwnStore(props: SceneProps): SceneStore {
  const [store] = useState(() => createSceneStore(props));
  useCommitEffect(() => store.receive(props));
  return store;
}

interface Keeper {
  /** The value, made of the committed value's parts wherever they equal its own. */
  keep<T>(value: T): T;
  commit(value: unknown): void;
}

/** React may throw a render away, so only a commit changes what later values are compared with. */
function createKeeper(): Keeper {
  let committed: unknown;
  /** The last answer. React may also render several times before it commits, and must get the same one. */
  let draft: unknown;
  return {
    keep<T>(value: T): T {
      const next = share(committed, value);
      if (!equal(draft, next)) draft = next;
      return draft as T;
    },
    commit: (value) => void (committed = draft = value),
  };
}

/** Gives equal values one identity from render to render. */
export function useStable<T>(value: T): T {
  const [{ keep, commit }] = useState(createKeeper);
  const stable = keep(value);
  useCommitEffect(() => commit(stable));
  return stable;
}

const subscribeToNothing = (): (() => void) => () => {};

/**
 * One part of a store's state. The component re-renders only when that part's value changes. A render reads the store
 * in no other way, and `select` reads only its argument, or hydration would see what the server did not.
 */
export function useStoreSlice<T>(store: SceneStore, select: (state: SceneState) => T): T;
export function useStoreSlice<T>(store: SceneStore | undefined, select: (state: SceneState) => T): T | undefined;
export function useStoreSlice<T>(store: SceneStore | undefined, select: (state: SceneState) => T): T | undefined {
  const [{ keep, commit }] = useState(createKeeper);
  const slice = useSyncExternalStore(
    store?.subscribe ?? subscribeToNothing,
    () => store && keep(select(store.get())),
    // A part of the page may hydrate long after the rest has changed the scene.
    () => store && keep(select(store.first)),
  );
  useCommitEffect(() => commit(slice));
  return slice;
}

/** For a widget that is of no use without a scene. */
export const NO_SCENE = 'There is no scene to edit; put this inside a provider, or give it a sceneId.';
