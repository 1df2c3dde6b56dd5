import type { ReactElement } from 'react';
import { point, type Point } from './shapes';

/** A graph's box in a diagram, and the values at its edges. y starts at 0. */
export interface Graph {
  left: number;
  right: number;
  top: number;
  bottom: number;
  from: number;
  to: number;
  peak: number;
}

export const plot = ({ left, right, top, bottom, from, to, peak }: Graph, x: number, y: number): Point =>
  point(left + ((right - left) * (x - from)) / (to - from), bottom + ((top - bottom) * y) / peak);

interface AxesProps {
  graph: Graph;
  xs: number[];
  ys: number[];
  unit?: string;
  title: string;
  /** What to write beside each of `ys`, if not the number itself. */
  yText?(y: number, index: number): string;
}

const tick = (value: number): string => String(Number(value.toPrecision(4))).replace('-', '−');

/** A grid with its numbers, and the title of the x axis. */
export function Axes({ graph, xs, ys, unit = '', title, yText = tick }: AxesProps): ReactElement {
  const { left, right, bottom } = graph;
  const across = (x: number): number => plot(graph, x, 0).x;
  const up = (y: number): number => plot(graph, 0, y).y;
  return (
    <g className="lw-diagram-scale">
      <path className="lw-diagram-grid" d={ys.map((y) => `M${left} ${up(y)}H${right}`).join('')} />
      <path
        className="lw-diagram-axis"
        d={`M${left} ${bottom}H${right}${xs.map((x) => `M${across(x)} ${bottom}v4`).join('')}`}
      />
      {xs.map((x) => (
        <text key={x} x={across(x)} y={bottom + 7} dy="0.8em" textAnchor="middle">
          {tick(x) + unit}
        </text>
      ))}
      {ys.map((y, i) => (
        <text key={y} x={left - 6} y={up(y)} dy="0.35em" textAnchor="end">
          {yText(y, i)}
        </text>
      ))}
      <text x={(left + right) / 2} y={bottom + 9} dy="2.1em" textAnchor="middle">
        {title}
      </text>
    </g>
  );
}
