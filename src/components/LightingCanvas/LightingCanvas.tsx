import { forwardRef, type HTMLAttributes, type ReactElement } from 'react';
import type { Camera, Shading } from '../../scene/types';
import type { SceneProps } from '../state/store';
import type { LightingCanvasLabels } from './labels';
import { useCanvasScene } from './useCanvasScene';
import { Viewport, type ViewOptions } from './Viewport';

/** The props of `LightingCanvas`. Any others go to its root element. */
export interface LightingCanvasProps extends SceneProps, ViewOptions, Omit<HTMLAttributes<HTMLDivElement>, 'onError'> {
  /** Replaces parts of the scene's shading, in this view only. */
  shading?: Shading;
  /** Replaces parts of the scene's camera, in this view only. */
  camera?: Camera;
  /** Words for other languages. */
  labels?: Partial<LightingCanvasLabels>;
}

/**
 * Shows a lit scene, which the reader can orbit and whose lights the reader can move. With no scene of its own it shows
 * the nearest provider's, or else a teapot. It fills its parent's width at 4:3.
 */
export const LightingCanvas = /* @__PURE__ */ forwardRef<HTMLDivElement, LightingCanvasProps>(
  function LightingCanvas(props, ref): ReactElement {
    const { scene, defaultScene, onSceneChange, onSceneChangeEnd, shading, camera, ...rest } = props;
    const source = useCanvasScene({ scene, defaultScene, onSceneChange, onSceneChangeEnd }, { shading, camera });
    return <Viewport {...rest} ref={ref} source={source} apart={camera !== undefined} />;
  },
);
