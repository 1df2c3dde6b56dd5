import { useState, type HTMLAttributes, type ReactElement } from 'react';
import { check, fields, number } from '../../scene/check/values';
import type { Size } from '../../renderer/page/layout';
import { project, type Spot } from '../../stage/view';
import { useView, type ViewProps } from '../LightingCanvas/useView';
import { classes } from '../shared/classes';
import { useOwnValue } from '../state/useOwnValue';
import { mergeLabels } from '../fields/labels';
import { Viewport, type PosterProps } from '../LightingCanvas/Viewport';
import type { ControlProps } from '../state/useControl';
import { joinable } from '../LightingProvider/joinable';
import { Explanation } from './Explanation';
import { focusOf, type Focus } from './focus';
import { LABELS, type PixelProbeLabels } from './labels';
import { Marker } from './Marker';
import { useProbe } from './useProbe';
import { Vectors } from './Vectors';

/** The props of `PixelProbe`. Its value is where the point was chosen: x and y from the top left, 0 to 1. */
export interface PixelProbeProps
  extends
    ViewProps,
    PosterProps,
    ControlProps<Spot>,
    Omit<HTMLAttributes<HTMLDivElement>, 'onError' | 'onChange' | 'defaultValue' | 'children'> {
  /** Replacements for any of the widget's strings, and of its canvas's. */
  labels?: Partial<PixelProbeLabels>;
}

const START: Spot = { x: 0.56, y: 0.48 };
const spotSchema = /* @__PURE__ */ fields({ x: number(0, 1), y: number(0, 1) });
const checkSpot = (input: unknown): Spot => check(spotSchema, input, 'value');

/** A canvas whose pixels explain themselves: the vectors on the surface, and the equation with its real numbers. */
export const PixelProbe = /* @__PURE__ */ joinable<HTMLDivElement, PixelProbeProps>(
  function PixelProbe(props, ref): ReactElement {
    const { source, options, rest } = useView(props);
    const { value, defaultValue, onChange, onChangeEnd, labels, poster, className, ...dom } = rest;
    const text = mergeLabels<typeof LABELS>(LABELS, labels);
    const spot = useOwnValue({ value, defaultValue, onChange, onChangeEnd }, START, checkSpot);
    const [size, setSize] = useState<Size>();
    const [chosen, setChosen] = useState<Partial<Focus>>({});
    const reading = useProbe(source.scene, source.waiting ? undefined : size, spot.shown);
    const probe = source.error || spot.error ? undefined : reading?.probe;

    const focus = probe && focusOf(probe, chosen);
    const move = (next: Spot): void => spot.change(() => next);

    return (
      <div {...dom} ref={ref} className={classes('lw-pixel-probe', className)}>
        <Viewport
          {...options}
          source={source}
          labels={labels}
          poster={poster}
          onResize={setSize}
          onTap={(next) => {
            move(next);
            spot.end();
          }}
          overlay={({ view, size: layout, frame }) => (
            <>
              {focus && <Vectors {...{ probe, focus, view }} size={layout} hidden={reading!.hidden} />}
              <Marker
                at={probe ? project(view, probe.position) : spot.shown}
                label={text.marker}
                frame={frame}
                aspect={view.aspect}
                onMove={move}
                onEnd={spot.end}
              />
            </>
          )}
        />
        <div className="lw-panel lw-explanation" role="group" aria-label={text.title} tabIndex={0}>
          {spot.error && (
            <span className="lw-error" role="alert">
              {spot.error}
            </span>
          )}
          {reading && !reading.probe && <span className="lw-note">{text.background}</span>}
          {focus && (
            <Explanation
              {...reading!}
              {...{ probe, focus, text }}
              onFocus={(next) => setChosen({ ...chosen, ...next })}
            />
          )}
        </div>
      </div>
    );
  },
);
