import type { ReactElement } from 'react';
import { round } from '../../math/scalar';
import type { Probe } from '../../probe/types';
import { arrowsAt } from '../../probe/arrows';
import type { Size } from '../../renderer/page/layout';
import { project, type View } from '../../stage/view';
import type { Focus } from './focus';
import { VERTEX_NAMES } from './Totals';

interface Props {
  probe: Probe;
  focus: Focus;
  view: View;
  size: Size;
  hidden: boolean;
}

const pair = ([x, y]: number[]): string => `${round(x, 1)} ${round(y, 1)}`;

/** n, l, v, r and h, standing on the point where the equation is evaluated. */
export function Vectors({ probe, focus, view, size, hidden }: Props): ReactElement {
  const { n, v, lights, position } = probe.evaluations[focus.evaluation];
  const { l, r, h } = lights[focus.light] ?? {};
  const { x, y } = project(view, position);
  // A vertex or a centroid can lie outside the picture, where its vectors would be no use.
  const foot = Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) < 0.5 ? position : probe.position;
  const corners = probe.evaluations.map((evaluation) => {
    const spot = project(view, evaluation.position);
    return [spot.x * size.width, spot.y * size.height];
  });

  return (
    <svg
      className="lw-vectors"
      viewBox={`0 0 ${size.width} ${size.height}`}
      data-hidden={hidden || undefined}
      aria-hidden
    >
      {corners.length > 1 && (
        <g className="lw-vectors-face">
          <path d={`M${corners.map(pair).join('L')}Z`} />
          <text x={corners[focus.evaluation][0] + 13} y={corners[focus.evaluation][1] + 14}>
            {VERTEX_NAMES[focus.evaluation]}
          </text>
        </g>
      )}
      {arrowsAt(view, size, foot, { v, r, l, h, n }).map(({ name, shaft, head, label }) => {
        const ring = `M${pair([shaft[0][0] - 6, shaft[0][1]])}a6 6 0 1 0 12 0a6 6 0 1 0-12 0`;
        const path = head
          ? `M${shaft.map(pair).join('L')}M${head.map(pair).join('L')}Z`
          : `${ring}M${pair(shaft[0])}h0.1`;
        return (
          <g key={name} data-lw-symbol={name}>
            <path className="lw-vectors-edge" d={path} />
            <path d={path} fill={head ? 'currentColor' : 'none'} />
            <text x={round(label[0], 1)} y={round(label[1], 1)}>
              {name}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
