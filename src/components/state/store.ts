import { checkScene } from '../../scene/check';
import { toError } from '../../scene/messages';
import { share } from '../../scene/share';
import type { CompleteScene, Scene } from '../../scene/types';

/** A new scene, or a function from the current scene to the new one. */
export type SceneUpdate = Scene | ((scene: CompleteScene) => Scene);

/** The prop of every widget that shows or edits a scene. */
export interface JoinProps {
  /** Shares one scene among all widgets with this id, in any React root. The one that is given a scene owns it. */
  sceneId?: string;
}

/** The props of a component that can own a scene. */
export interface SceneProps extends JoinProps {
  /** The scene, when the parent owns it. An equal value costs nothing, so a literal may be written inline. */
  scene?: Scene;
  /** The first scene, when the component owns it. */
  defaultScene?: Scene;
  /** Called with the whole new scene at each change. */
  onSceneChange?: (scene: CompleteScene) => void;
  /** Called when a gesture ends: a drag is released, a key is let go or a field is left. */
  onSceneChangeEnd?: (scene: CompleteScene) => void;
}

export const bringsScene = (props: SceneProps): boolean =>
  props.scene !== undefined || props.defaultScene !== undefined;

export interface SceneState {
  /** The last good scene. */
  scene: CompleteScene;
  /** What is wrong with the scene that was given, if anything. */
  error?: Error;
  /** False when the parent owns the scene and listens to no change. */
  writable: boolean;
  /** True until the owner of a `sceneId` has mounted. The scene is only a stand-in. */
  waiting?: boolean;
}

/** A scene outside React's state, so that each widget re-renders only when its own part changes. */
export interface SceneStore {
  /** The state it began with, which is what a server rendered. */
  first: SceneState;
  get(): SceneState;
  subscribe(listener: () => void): () => void;
  /** Takes the owner's current props. */
  receive(props: SceneProps): void;
  /** Throws if the new scene is bad. */
  set(update: SceneUpdate): void;
  /** Ends a gesture. */
  end(): void;
  /** Reports the scene at the end of each gesture that changed it. */
  subscribeToEnds(listener: (scene: CompleteScene) => void): () => void;
}

export function createSceneStore(first: SceneProps): SceneStore {
  const listeners = new Set<() => void>();
  const endListeners = new Set<(scene: CompleteScene) => void>();
  let props = first;
  let state: SceneState = { scene: checkScene({}), writable: true };
  /** What the parent was last asked to take, so that two edits in one event build on each other. */
  let proposed: CompleteScene | undefined;
  let unfinished: CompleteScene | undefined;

  function publish(next: SceneState): void {
    if (next.scene === state.scene && next.error === state.error && next.writable === state.writable) return;
    state = next;
    listeners.forEach((listener) => listener());
  }

  function read(input: Scene | undefined): Omit<SceneState, 'writable'> {
    if (input === undefined) return { scene: state.scene };
    try {
      const checked = input === proposed ? proposed : checkScene(input, state.scene);
      return { scene: share(state.scene, checked) };
    } catch (thrown) {
      const error = toError(thrown);
      return { scene: state.scene, error: error.message === state.error?.message ? state.error : error };
    }
  }

  function receive(next: SceneProps, isFirst = false): void {
    const unchanged = !isFirst && next.scene === props.scene && next.scene !== undefined;
    // A bad default never took effect, so a corrected one still can.
    let fallback = isFirst || state.error ? next.defaultScene : undefined;
    // A parent that takes its scene away leaves what there would have been without it.
    if (props.scene !== undefined) fallback = next.defaultScene === undefined ? {} : next.defaultScene;
    props = next;
    publish({
      ...(unchanged ? state : read(next.scene === undefined ? fallback : next.scene)),
      writable: next.scene === undefined || Boolean(next.onSceneChange),
    });
  }

  receive(first, true);

  return {
    first: state,
    get: () => state,
    receive,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    set(update) {
      // An edit of the stand-in for a bad scene would overwrite the author's data.
      if (state.error && typeof update === 'function') return;
      const base = proposed ?? state.scene;
      const scene = share(base, checkScene(typeof update === 'function' ? update(base) : update, base));
      if (scene === base && !state.error) return;
      unfinished = scene;
      if (props.scene === undefined) publish({ scene, writable: true });
      else {
        proposed = scene;
        queueMicrotask(() => (proposed = undefined));
      }
      props.onSceneChange?.(scene);
    },
    end() {
      const scene = unfinished;
      unfinished = undefined;
      if (!scene) return;
      endListeners.forEach((listener) => listener(scene));
      props.onSceneChangeEnd?.(scene);
    },
    subscribeToEnds(listener) {
      endListeners.add(listener);
      return () => endListeners.delete(listener);
    },
  };
}

/** Takes the place of a scene that has yet to come, or that cannot be had for this reason. It ignores edits. */
export function standInStore(error?: Error): SceneStore {
  const store = createSceneStore({ scene: {} });
  const first = { ...store.first, error, waiting: !error };
  return { ...store, first, get: () => first, set() {} };
}
