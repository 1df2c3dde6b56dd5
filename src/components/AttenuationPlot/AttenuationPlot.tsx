import { Fragment, useContext, useRef, type ReactElement } from 'react';
import { attenuate } from '../../lighting/incidence';
import { clamp } from '../../math/scalar';
import { attenuation as attenuationSchema } from '../../scene/check/light';
import { check, number } from '../../scene/check/values';
import type { Attenuation } from '../../scene/types';
import { Axes, plot } from '../diagram/Axes';
import { Grip } from '../diagram/Grip';
import { Key, Knob } from '../diagram/marks';
import { brief, lineThrough, WIDTH } from '../diagram/shapes';
import { Sheet } from '../diagram/Sheet';
import { orFault, useOwnValue } from '../state/useOwnValue';
import { FIELD_LABELS, fillIn, mergeLabels } from '../fields/labels';
import { Panel, type RootProps } from '../fields/Panel';
import { StoreContext, useStoreSlice } from '../state/context';
import type { ControlProps } from '../state/useControl';
import { joinable } from '../LightingProvider/joinable';
import type { JoinProps } from '../state/store';
import { curveOf, findFalloff, graphOf, HEADROOM, INVERSE_SQUARE, roundUp } from './falloff';
import { strengthAt, termsOf, ticksOf, type Falloff } from './falloff';
import { LABELS, type AttenuationPlotLabels } from './labels';

/** The props of `AttenuationPlot`. Its value is the marker's distance, and starts at 2. */
export interface AttenuationPlotProps extends JoinProps, ControlProps<number>, RootProps {
  /** The id of the provider's light. Defaults to the first that fades with distance. */
  light?: string;
  /** Shown in place of a provider's light. */
  attenuation?: Attenuation;
  /** The greatest distance shown. Defaults to 10. */
  range?: number;
  /** Replacements for any of the widget's strings. */
  labels?: Partial<AttenuationPlotLabels>;
}

const EXAMPLE: Falloff = { constant: 1, linear: 0.1, quadratic: 0.1 };

const checkDistance = (input: unknown): number => check(number(0), input, 'value');

function Formula({ falloff }: { falloff: Falloff }): ReactElement {
  const terms = termsOf(falloff);
  const bare = terms.length === 1 && !(terms[0][0] && terms[0][1]);
  return (
    <>
      1 / {bare || '('}
      {terms.map(([coefficient, power], i) => (
        <Fragment key={power}>
          {(i ? ' + ' : '') + coefficient}
          {power > 0 && <var>d</var>}
          {power > 1 && '²'}
        </Fragment>
      ))}
      {bare || ')'}
    </>
  );
}

/** How a light fades with distance, beside the inverse square, with a marker that reads both. */
export const AttenuationPlot = /* @__PURE__ */ joinable<HTMLElement, AttenuationPlotProps>(function AttenuationPlot(
  { value, defaultValue, onChange, onChangeEnd, light, attenuation, range: givenRange = 10, labels, ...rest },
  ref,
) {
  const text = mergeLabels(LABELS, labels);
  const frame = useRef<SVGSVGElement>(null);
  const provider = useContext(StoreContext);
  const followed = useStoreSlice(attenuation === undefined ? provider : undefined, ({ scene, error }) =>
    error ? { error: error.message } : findFalloff(scene, light),
  );
  const marker = useOwnValue({ value, defaultValue, onChange, onChangeEnd }, 2, checkDistance);
  const given = orFault(
    () => ({
      range: check(number(0.01), givenRange, 'range'),
      falloff: attenuation === undefined ? EXAMPLE : check(attenuationSchema, attenuation, 'attenuation'),
    }),
    { range: 10, falloff: EXAMPLE },
  );
  const lost = light !== undefined && attenuation === undefined && !provider;

  const { range } = given.value;
  const falloff = followed?.falloff ?? given.value.falloff;
  const graph = graphOf(falloff, range);
  const { left, right, bottom, peak } = graph;
  const distance = Math.min(marker.shown, range);
  const { x } = plot(graph, distance, 0);
  const curves = [
    { name: text.light, symbol: 'l', line: 'solid', of: falloff },
    { name: text.inverseSquare, symbol: 'ambient', line: 'dashed', of: INVERSE_SQUARE },
  ] as const;
  const [own, inverseSquare] = curves.map(({ of }) => strengthAt(of, distance));
  const outline = curveOf(falloff, graph);
  const flipped = x > 220;

  const grips = (
    <Grip
      frame={frame}
      label={text.distance}
      value={distance}
      spoken={fillIn(text.reading, { distance: brief(distance), light: own, inverseSquare })}
      min={0}
      max={range}
      step={roundUp(range / 100)}
      travel={({ from, to }) => ((to.x - from.x) * WIDTH * range) / (right - left)}
      onChange={(next) => marker.change(() => next)}
      onEnd={marker.end}
    >
      <path className="lw-diagram-catch" d={`M${x} 26V${bottom}`} />
      <Knob glyph="slide" at={{ x, y: 14 }} />
    </Grip>
  );

  return (
    <Panel
      {...rest}
      ref={ref}
      kind="lw-attenuation-plot"
      label={text.title}
      labels={FIELD_LABELS}
      error={
        marker.error ??
        given.error ??
        followed?.error ??
        (lost ? 'light: there is no LightingProvider to find it in; add one, or pass attenuation.' : undefined)
      }
      onGestureEnd={marker.end}
    >
      <Sheet
        {...{ frame, grips }}
        height={208}
        description={fillIn(text.description, { range, far: strengthAt(falloff, range) })}
      >
        <Axes graph={graph} xs={ticksOf(range)} ys={[0, peak / 2, peak]} title={text.distance} />
        <path
          className="lw-diagram-wash"
          data-lw-symbol="l"
          d={`${lineThrough(outline)}V${bottom}H${left}V${outline[0].y}Z`}
        />
        <path className="lw-diagram-thin lw-diagram-scale" d={`M${x} 26V${bottom}`} />
        <text x={x} y="14" dx={flipped ? -17 : 17} dy="0.35em" textAnchor={flipped ? 'end' : 'start'}>
          <tspan fontStyle="italic">d</tspan> = {brief(distance)}
        </text>
        {curves.map(({ symbol, line, of }) => {
          const height = attenuate(of, distance);
          const dot = plot(graph, distance, clamp(height, 0, HEADROOM * peak));
          return (
            <g key={line} data-lw-symbol={symbol}>
              {attenuate(of, range) < HEADROOM * peak && (
                <path className="lw-diagram-curve" data-line={line} d={lineThrough(curveOf(of, graph))} />
              )}
              {height <= HEADROOM * peak && <circle className="lw-diagram-dot" cx={dot.x} cy={dot.y} r="3.8" />}
            </g>
          );
        })}
      </Sheet>
      <div className="lw-diagram-keys">
        {curves.map(({ of, ...look }) => (
          <Key key={look.line} {...look} reading={strengthAt(of, distance)}>
            <Formula falloff={of} />
          </Key>
        ))}
      </div>
    </Panel>
  );
});
