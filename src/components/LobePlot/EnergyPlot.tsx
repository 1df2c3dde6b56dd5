import { useRef, type ReactElement } from 'react';
import { Axes, plot, type Graph } from '../diagram/Axes';
import { lineThrough } from '../diagram/shapes';
import { Sheet } from '../diagram/Sheet';
import { AngleGrip, HEIGHTS, type Slider } from './plots';
import type { Subject } from './subjects';

/** The share of the light that a model reflects: against the angle of incidence, and at the chosen one. */
export interface Energy {
  subject: Subject;
  curve: number[][];
  share: number;
}

interface Props {
  energies: Energy[];
  incidence: number;
  slider?: Slider;
  description: string;
  title: string;
  /** Names the part of the plot above 100%. */
  excess: string;
}

/** A curve as far as the top of the plot, where one that grows without bound leaves it. */
function upTo(peak: number, curve: number[][]): number[][] {
  const out = curve.findIndex(([, share], i) => share > peak && curve.slice(i).every((later) => later[1] > peak));
  if (out < 1) return curve.map(([angle, share]) => [angle, Math.min(share, peak)]);
  const [[x0, y0], [x1, y1]] = [curve[out - 1], curve[out]];
  return [...upTo(peak, curve.slice(0, out)), [x0 + ((x1 - x0) * (peak - y0)) / (y1 - y0), peak]];
}

export function EnergyPlot({ energies, incidence, slider, description, title, excess }: Props): ReactElement {
  const frame = useRef<SVGSVGElement>(null);
  // The scale goes by moderate angles, since the classical highlights are infinite at 90°.
  const usual = energies.flatMap(({ curve }) => curve.filter(([angle]) => angle <= 60).map(([, share]) => share));
  const peak = Math.max(1.5, Math.ceil(1.15 * Math.max(0, ...usual) * 2) / 2);
  const graph: Graph = { left: 42, right: 304, top: 28, bottom: 128, from: 0, to: 90, peak };
  const { left, right, top, bottom } = graph;
  const [all, chosen] = [plot(graph, 0, 1).y, plot(graph, incidence, 0).x];
  const grips = slider && <AngleGrip {...{ slider, frame, graph }} symbol="l" />;
  return (
    <Sheet {...{ frame, description, grips }} height={HEIGHTS.energy}>
      <g className="lw-diagram-excess">
        <path className="lw-diagram-wash" d={`M${left} ${top}H${right}V${all}H${left}Z`} />
        <path className="lw-diagram-thin" d={`M${left} ${all}H${right}`} />
      </g>
      <Axes
        {...{ graph, title }}
        xs={[0, 30, 60, 90]}
        ys={peak <= 2 ? [0, 0.5, 1, 1.5, 2].filter((y) => y <= peak) : peak <= 6 ? [0, 1, peak] : [0, peak / 2, peak]}
        unit="°"
        yText={(share) => `${Math.round(100 * share)}%`}
      />
      <path className="lw-diagram-thin" data-lw-symbol="l" d={`M${chosen} ${top - 4}V${bottom}`} />
      <text className="lw-diagram-excess" x={left + 5} y={top + 3} dy="0.9em">
        {excess}
      </text>
      {energies.map(({ subject, curve, share }, i) => {
        const { x, y } = plot(graph, incidence, share);
        const points = upTo(peak, curve).map(([angle, value]) => plot(graph, angle, value));
        return (
          <g key={i} data-lw-symbol={subject.symbol}>
            <path className="lw-diagram-curve" data-line={subject.line} d={lineThrough(points)} />
            {share <= peak && <circle className="lw-diagram-dot" cx={x} cy={y} r="3.2" />}
          </g>
        );
      })}
    </Sheet>
  );
}
