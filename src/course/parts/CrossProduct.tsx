import { useRef, useState, type ReactElement } from 'react';
import type { Vec3 } from '../../core';
import { dot, drawn, radians, rounded, weighted, within } from './arithmetic';
import { Pin } from './Pin';
import { Steps } from './Steps';

const [WIDTH, HEIGHT, UNIT] = [400, 340, 100];
/** The ground is seen from 30° above: x to the right, y up and z towards the reader. */
const [DEPTH, RISE] = [0.5 * UNIT, 0.866 * UNIT];
const REACH = 1.3;
const ZERO: Vec3 = [0, 0, 0];

const onSheet = ([x, y, z]: Vec3): number[] => [WIDTH / 2 + x * UNIT, HEIGHT / 2 + z * DEPTH - y * RISE];
const through = (points: Vec3[]): string => `M${points.map((point) => onSheet(point).map(drawn).join(' ')).join('L')}`;
const onCircle = (angle: number, radius: number): Vec3 => [radius * Math.cos(angle), 0, -radius * Math.sin(angle)];

function onGround(across: number, down: number): Vec3 {
  const point: Vec3 = [((across - 0.5) * WIDTH) / UNIT, 0, ((down - 0.5) * HEIGHT) / DEPTH];
  const [x, , z] = weighted([point], [Math.min(1, REACH / Math.hypot(...point))]);
  return [rounded(x, 1), 0, rounded(z, 1)];
}

/** A line with a head on its last stretch, and a name beyond that. */
function Arrow({ points, name, symbol }: { points: Vec3[]; name?: string; symbol?: string }): ReactElement {
  const [[x0, y0], [x, y]] = points.slice(-2).map(onSheet);
  const angle = Math.atan2(y - y0, x - x0);
  return (
    <g className="lw-lesson-arrow" data-lw-symbol={symbol} data-thin={name ? undefined : ''}>
      <path d={through(points)} />
      {(x !== x0 || y !== y0) && (
        <path
          d="M1 0l-11 4.5 2-4.5-2-4.5Z"
          transform={`translate(${drawn(x)} ${drawn(y)}) rotate(${drawn(angle / radians(1))})`}
        />
      )}
      <text x={drawn(x + 34 * Math.cos(angle))} y={drawn(y + (symbol === 'n' ? 13 : 34) * Math.sin(angle))}>
        {name}
      </text>
    </g>
  );
}

/** Two vectors to drag over the ground, and their cross product standing on it or hanging below. */
export function CrossProduct(): ReactElement {
  const [pair, setPair] = useState<Record<'p' | 'q', Vec3>>({ p: [0.9, 0, 0.8], q: [0.8, 0, -0.8] });
  const frame = useRef<SVGSVGElement>(null);
  const { p, q } = pair;
  // Both lie on the ground, so only the product's y is left.
  const area = rounded(p[2] * q[0] - p[0] * q[2], 6);
  const product: Vec3 = [0, area, 0];
  const [start, turn] = [Math.atan2(-p[2], p[0]), Math.atan2(area, dot(p, q))];
  const curl = Array.from({ length: 25 }, (_, i) => onCircle(start + (turn * i) / 24, 0.5));
  const thumb = area === 0 ? 'nowhere' : area > 0 ? 'up' : 'down';
  const result = area !== 0 && <Arrow points={[ZERO, product]} name="p × q" symbol="n" />;

  return (
    <div className="lw-lesson-aside">
      <div className="lw-lesson-sheet">
        <svg ref={frame} viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`p × q points ${thumb}.`}>
          {area < 0 && result}
          <ellipse className="lw-lesson-ground" cx={WIDTH / 2} cy={HEIGHT / 2} rx={1.9 * UNIT} ry={1.9 * DEPTH} />
          <path
            className="lw-lesson-area"
            data-lw-symbol="n"
            d={`${through([ZERO, p, weighted([p, q], [1, 1]), q])}Z`}
          />
          {area !== 0 && <Arrow points={curl} />}
          <Arrow points={[ZERO, p]} name="p" symbol="diffuse" />
          <Arrow points={[ZERO, q]} name="q" symbol="specular" />
          {area > 0 && result}
        </svg>
        {(['p', 'q'] as const).map((name) => (
          <Pin
            key={name}
            label={`The tip of ${name}, at x ${pair[name][0]} and z ${pair[name][2]}`}
            frame={frame}
            x={within(onSheet(pair[name])[0] / WIDTH, 0, 1)}
            y={within(onSheet(pair[name])[1] / HEIGHT, 0, 1)}
            step={[(0.1 * UNIT) / WIDTH, (0.1 * DEPTH) / HEIGHT]}
            symbol={name === 'p' ? 'diffuse' : 'specular'}
            onMove={(x, y) => setPair({ ...pair, [name]: onGround(x, y) })}
          />
        ))}
      </div>
      <div className="lw-lesson-column">
        <Steps
          digits={2}
          rows={[
            ['p', p],
            ['q', q],
            ['p × q', product],
            ['area', Math.abs(area)],
            ['fingers curl', area === 0 ? 'neither way' : area > 0 ? 'counter-clockwise' : 'clockwise'],
            ['thumb points', thumb],
          ]}
        />
        <button type="button" className="lw-lesson-button" onClick={() => setPair({ p: q, q: p })}>
          Swap p and q
        </button>
      </div>
    </div>
  );
}
