import type { SceneProps } from '../state/store';
import { useCanvasScene, type CanvasScene, type Overrides } from './useCanvasScene';
import type { ViewOptions } from './Viewport';

/** The props of every widget that shows a scene. */
export interface ViewProps extends SceneProps, Overrides, ViewOptions {}

/** Sorts a widget's props into its scene, the options for its pictures, and the rest. */
export function useView<P extends ViewProps>(
  props: P,
): { source: CanvasScene; options: ViewOptions; rest: Omit<P, keyof ViewProps> } {
  const { scene, defaultScene, onSceneChange, onSceneChangeEnd, shading, camera, ...others } = props;
  const { handles, orbit, antialias, pixelRatio, fallback, onError, ...rest } = others;
  return {
    source: useCanvasScene({ scene, defaultScene, onSceneChange, onSceneChangeEnd }, { shading, camera }),
    options: { handles, orbit, antialias, pixelRatio, fallback, onError },
    rest: rest as Omit<P, keyof ViewProps>,
  };
}
