import { useContext, useMemo, useState } from 'react';
import { checkScene } from '../../scene/check';
import { toError } from '../../scene/messages';
import { isRecord } from '../../scene/share';
import type { Camera, CompleteScene, Shading } from '../../scene/types';
import { StoreContext, useOwnStore, useStable, useStoreSlice } from '../state/context';
import { bringsScene, type SceneProps, type SceneStore } from '../state/store';

/** What one view of a scene may change for itself. */
export interface Overrides {
  /** Replaces parts of the scene's shading, in this widget only. */
  shading?: Shading;
  /** Replaces parts of the scene's camera, in this widget only. */
  camera?: Camera;
}

/** The parts of a scene that a reader moves in the picture. */
type Movable = 'camera' | 'lights';

export interface CanvasScene {
  /** The last good scene, as this canvas shows it. */
  scene: CompleteScene;
  error?: Error;
  waiting?: boolean;
  store: SceneStore;
  /** The same object for all pictures that turn together. */
  cameraOwner: object;
  move<K extends Movable>(key: K, update: (current: CompleteScene[K]) => CompleteScene[K]): void;
}

/** Lays `over` on `base`, key by key. Anything but an object replaces it, for the checker to name. */
function merge(base: unknown, over: unknown): unknown {
  if (!isRecord(base) || !isRecord(over)) return over === undefined ? base : over;
  return { ...base, ...Object.fromEntries(Object.keys(over).map((key) => [key, merge(base[key], over[key])])) };
}

export function applyOverrides(scene: CompleteScene, { shading, camera }: Overrides): CompleteScene {
  if (shading === undefined && camera === undefined) return scene;
  return checkScene({ ...scene, shading: merge(scene.shading, shading), camera: merge(scene.camera, camera) }, scene);
}

/** The store of a component that shows a scene: its own if it was given a scene, else the nearest provider's. */
export function useSceneStore(props: SceneProps): SceneStore {
  const provider = useContext(StoreContext);
  const own = useOwnStore(props);
  return provider && !bringsScene(props) ? provider : own;
}

/** Settles which scene a canvas shows, and where the reader's moves go. */
export function useCanvasScene(props: SceneProps, given: Overrides): CanvasScene {
  const store = useSceneStore(props);
  const state = useStoreSlice(store, (all) => all);
  const overrides = useStable(given);
  const merged = useMemo(() => {
    try {
      return { scene: applyOverrides(state.scene, overrides) };
    } catch (error) {
      return { scene: state.scene, error: toError(error) };
    }
  }, [state.scene, overrides]);
  const base = useStable(merged.scene);
  const writes = { camera: state.writable && !overrides.camera, lights: state.writable };

  // With nowhere to write, the canvas keeps a move for as long as the author's value for that part stays the same.
  const [kept, setKept] = useState<{ [K in Movable]?: { from: CompleteScene[K]; to: CompleteScene[K] } }>({});
  const shown = <K extends Movable>(key: K, moves = kept): CompleteScene[K] =>
    (!writes[key] && moves[key]?.from === base[key] ? moves[key].to : base[key]) as CompleteScene[K];
  const scene = useStable({ ...base, camera: shown('camera'), lights: shown('lights') });

  const [self] = useState(() => ({}));

  return {
    scene,
    error: state.error ?? merged.error,
    waiting: state.waiting,
    store,
    cameraOwner: writes.camera ? store : self,
    move(key, update) {
      if (writes[key]) {
        store.set((current) => ({ ...current, [key]: update(current[key]) }));
      } else setKept((moves) => ({ ...moves, [key]: { from: base[key], to: update(shown(key, moves)) } }));
    },
  };
}
