import { forwardRef, useId, useImperativeHandle, useMemo, useRef, useState } from 'react';
import type { HTMLAttributes, ReactElement, ReactNode, RefObject } from 'react';
import { check, number } from '../../scene/check/values';
import { toError } from '../../scene/messages';
import { viewOf, type Spot, type View } from '../../stage/view';
import type { Size } from '../../renderer/page/layout';
import { mergeLabels } from '../fields/labels';
import { classes } from '../shared/classes';
import { useCommitEffect } from '../shared/useCommitEffect';
import { useLiveCanvas } from '../shared/useLiveCanvas';
import { useLatest } from '../shared/useLatest';
import { LABELS, type LightingCanvasLabels } from './labels';
import { LightHandles } from './LightHandles';
import type { CanvasScene } from './useCanvasScene';
import { useOrbit } from './useOrbit';
import { ViewButtons } from './ViewButtons';

/** How a picture is drawn and handled. */
export interface ViewOptions {
  /** Shows the lights as handles that can be moved: all of them, none, or those with these ids. Defaults to true. */
  handles?: boolean | readonly string[];
  /** Lets the reader orbit and zoom. Defaults to true. */
  orbit?: boolean;
  /** Smooths edges. Defaults to true. */
  antialias?: boolean;
  /** Picture pixels for each CSS pixel. Defaults to the screen's. */
  pixelRatio?: number;
  /** Shown in place of the picture where there is no WebGL2. */
  fallback?: ReactNode;
  /** Called once for each bad scene, failed load or missing WebGL2. */
  onError?: (error: Error) => void;
}

/** The prop of the widgets that show one picture. */
export interface PosterProps {
  /** The URL of an image that stands in until the first picture is drawn, and where there is no WebGL2. */
  poster?: string;
}

export interface ViewportProps extends ViewOptions, PosterProps, Omit<HTMLAttributes<HTMLDivElement>, 'onError'> {
  source: CanvasScene;
  labels?: Partial<LightingCanvasLabels>;
  onTap?(spot: Spot): void;
  /** Gets the picture's size, in its own pixels. It must keep its identity. */
  onResize?(size: Size): void;
  /** Draws over the picture, once its size is known. */
  overlay?(layout: { view: View; size: Size; frame: RefObject<HTMLElement | null> }): ReactNode;
}

const ratio = number(0.01, 16);

/** A picture with its orbit, handles and messages: `LightingCanvas`, and the base of the widgets that draw over one. */
export const Viewport = /* @__PURE__ */ forwardRef<HTMLDivElement, ViewportProps>(
  function Viewport(props, ref): ReactElement {
    const { source, handles = true, orbit: canOrbit = true, antialias = true, pixelRatio, poster, ...others } = props;
    const { fallback, onError, labels: given, onTap, onResize, overlay, className, children, ...dom } = others;
    const { scene, error, waiting } = source;
    const labels = mergeLabels(LABELS, given);
    const root = useRef<HTMLDivElement>(null);
    const canvas = useRef<HTMLCanvasElement>(null);
    const hint = useId();
    useImperativeHandle(ref, () => root.current!, []);

    const request = useMemo(() => {
      if (waiting) return undefined;
      try {
        if (pixelRatio !== undefined) check(ratio, pixelRatio, 'pixelRatio');
        return error ?? { scene, antialias, pixelRatio };
      } catch (thrown) {
        return toError(thrown);
      }
    }, [scene, error, waiting, antialias, pixelRatio]);
    const { size, failure, percent, attributes } = useLiveCanvas(root, canvas, request);
    const orbit = useOrbit(canvas, source, { enabled: canOrbit && !failure, onTap });

    useCommitEffect(() => {
      const fit = (side: number): number => Math.max(1, Math.round(side * (pixelRatio ?? size!.ratio)));
      if (size) onResize?.({ width: fit(size.width), height: fit(size.height) });
    }, [size, pixelRatio, onResize]);

    const report = useLatest(onError);
    const reported = useRef<string>(undefined);
    useCommitEffect(() => {
      if (failure && failure.error.message !== reported.current) report.current?.(failure.error);
      reported.current = failure?.error.message;
    }, [failure, report]);

    const view = size && request && !failure && viewOf(scene.camera, size.width / size.height);
    const lights = scene.lights.filter(
      ({ id, enabled }) => enabled && (handles === true || (handles && handles.includes(id))),
    );
    const unsupported = failure?.state === 'unsupported';
    const [broken, setBroken] = useState<string>();
    const hasPoster = poster && poster !== broken && percent === undefined && !(unsupported && fallback);
    return (
      <div {...dom} {...attributes} ref={root} className={classes('lw-canvas', className)}>
        <canvas
          ref={canvas}
          role="img"
          aria-label={dom['aria-label'] ?? labels.description(scene)}
          aria-describedby={canOrbit ? hint : undefined}
          tabIndex={canOrbit && !unsupported ? 0 : undefined}
          {...orbit.handlers}
        />
        {/* The key loads it again when it must stand in, since it may have failed before React was there to hear. */}
        {hasPoster && (
          <img key={+unsupported} className="lw-poster" src={poster} alt="" onError={() => setBroken(poster)} />
        )}
        <span id={hint} hidden>
          {labels.orbitHint}
        </span>
        {view && overlay?.({ view, size, frame: canvas })}
        {view && lights.length > 0 && <LightHandles {...{ lights, view, source, labels }} frame={canvas} />}
        {view && canOrbit && <ViewButtons orbit={orbit} labels={labels} />}
        {(percent ?? 100) < 100 && !failure && (
          <progress className="lw-progress" max={100} value={percent} aria-label={labels.progress} />
        )}
        {unsupported && !hasPoster && <div className="lw-canvas-fallback">{fallback ?? labels.unsupported}</div>}
        {failure?.state === 'error' && (
          <div className="lw-canvas-error" role="alert">
            {failure.error.message}
          </div>
        )}
        {children}
      </div>
    );
  },
);
