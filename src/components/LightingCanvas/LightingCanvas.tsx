import { type HTMLAttributes, type ReactElement } from 'react';
import { joinable } from '../LightingProvider/joinable';
import type { LightingCanvasLabels } from './labels';
import { useView, type ViewProps } from './useView';
import { Viewport, type PosterProps } from './Viewport';

/** The props of `LightingCanvas`. Any others go to its root element. */
export interface LightingCanvasProps extends ViewProps, PosterProps, Omit<HTMLAttributes<HTMLDivElement>, 'onError'> {
  /** Words for other languages. */
  labels?: Partial<LightingCanvasLabels>;
}

/**
 * Shows a lit scene, which the reader can orbit and whose lights the reader can move. With no scene of its own it shows
 * the nearest provider's, or else a teapot. It fills its parent's width at 4:3.
 */
export const LightingCanvas = /* @__PURE__ */ joinable<HTMLDivElement, LightingCanvasProps>(
  function LightingCanvas(props, ref): ReactElement {
    const { source, options, rest } = useView(props);
    return <Viewport {...rest} {...options} ref={ref} source={source} />;
  },
);
