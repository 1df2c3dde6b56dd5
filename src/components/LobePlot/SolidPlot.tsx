import { useRef, useState, type ReactElement } from 'react';
import { wrap } from '../../lighting/planar';
import { clamp, degrees, radians } from '../../math/scalar';
import { add, cross, dot, normalize, scale as times, subtract, type Vec3 } from '../../math/vec3';
import { Arrow, Knob, Letter } from '../diagram/marks';
import { lineThrough, point, polar, WIDTH, type Point } from '../diagram/shapes';
import { Sheet } from '../diagram/Sheet';
import { useDrag } from '../shared/useDrag';
import type { Solid } from './measure';
import { HEIGHTS } from './plots';
import type { Scale } from './scale';

const RADIUS = 122;
/** Room for a letter above the lobe. */
const MARGIN = 22;
const STEEPEST = 85;
const SHADES = 12;
const LAMP = normalize([-0.45, 0.6, 0.65]);

/** From the surface's space to the reader's: x to the right, y up, z towards them. */
function viewFrom(turn: number, tilt: number, zoom: number): (p: Vec3) => Vec3 {
  const [cos, sin, flat, rise] = [turn, tilt].flatMap((angle) => [Math.cos(radians(angle)), Math.sin(radians(angle))]);
  return ([x, y, z]) => {
    const away = x * sin + y * cos;
    return times([x * cos - y * sin, z * flat + away * rise, z * rise - away * flat], zoom);
  };
}

const onSheet = ([x, y]: Vec3): Point => point(RADIUS * x, -RADIUS * y);

/** The facets that face the reader, sorted by how dark they are, and some of their edges. All are see-through. */
function Surface({ rings }: { rings: Vec3[][] }): ReactElement {
  const shades = Array<string>(SHADES).fill('');
  let wires = '';
  rings.slice(1).forEach((outer, i) => {
    outer.forEach((_, j) => {
      const next = (j + 1) % outer.length;
      const [a, b, c, d] = [rings[i][j], outer[j], outer[next], rings[i][next]];
      const across = normalize(cross(subtract(c, a), subtract(d, b)));
      const normal = times(across, Math.sign(dot(across, add(a, c))));
      if (!(normal[2] > 0)) return;
      const darkness = Math.min(SHADES - 1, Math.floor(SHADES * (0.5 - dot(normal, LAMP) / 2) * 1.4));
      shades[darkness] += `${lineThrough([a, b, c, d].map(onSheet))}Z`;
      if (j % 4 === 0) wires += lineThrough([a, b].map(onSheet));
      if (i % 3 === 2) wires += lineThrough([b, c].map(onSheet));
    });
  });
  return (
    <>
      {shades.map((d, k) => d && <path key={k} d={d} fill="currentColor" fillOpacity={(3 + k) / 25} />)}
      <path className="lw-diagram-wire" d={wires} />
    </>
  );
}

interface Props {
  solids: Solid[];
  scale: Scale;
  incidence: number;
  description: string;
  /** Names the handle. */
  label: string;
}

/** The whole lobe, which a drag or the arrow keys turn. */
export function SolidPlot({ solids, scale, incidence, description, label }: Props): ReactElement {
  const frame = useRef<SVGSVGElement>(null);
  const handle = useRef<SVGGElement>(null);
  const [{ turn, tilt }, setPose] = useState({ turn: -25, tilt: 22 });
  const move = (across: number, up: number): void =>
    setPose({ turn: wrap(turn + across), tilt: clamp(tilt + up, 0, STEEPEST) });
  const drag = useDrag(
    frame,
    {
      begin: () => (gesture) => move(240 * (gesture.to.x - gesture.from.x), 120 * (gesture.to.y - gesture.from.y)),
      step: ({ x, y }) => move(5 * x, 5 * y),
    },
    handle,
  );

  // From above, the ground takes more of the sheet.
  const zoom = Math.min(1, (HEIGHTS.solid - MARGIN - 6) / RADIUS / (1 + Math.sin(radians(tilt))));
  const centre = point(WIDTH / 2, MARGIN + RADIUS * zoom);
  const view = viewFrom(turn, tilt, zoom);
  const onGround = (angle: number, radius: number): Point =>
    onSheet(view([radius * Math.cos(radians(angle)), radius * Math.sin(radians(angle)), 0]));
  const circle = (radius: number): string =>
    `${lineThrough(Array.from({ length: 60 }, (_, i) => onGround(6 * i, radius)))}Z`;
  const axes = [0, 90].map((angle) => lineThrough([onGround(angle, 1), onGround(angle, -1)]));
  const grips = (
    <g
      ref={handle}
      className="lw-diagram-grip lw-diagram-scale"
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={-180}
      aria-valuemax={180}
      aria-valuenow={Math.round(turn)}
      aria-valuetext={`${Math.round(turn)}°`}
      {...drag}
    >
      <rect x={-centre.x} y={-centre.y} width={WIDTH} height={HEIGHTS.solid} pointerEvents="all" />
      <Knob glyph="slide" at={point(WIDTH - centre.x - 20, HEIGHTS.solid - centre.y - 20)} />
    </g>
  );

  return (
    <Sheet {...{ frame, description, grips }} height={HEIGHTS.solid} origin={centre}>
      <path className="lw-diagram-wash lw-diagram-scale" d={circle(1)} />
      <path className="lw-diagram-hatch" d={circle(1) + circle(0.5) + axes.join('')} />
      {solids.map(({ subject, rings }, i) => (
        <g key={i} data-lw-symbol={subject.symbol}>
          <Surface rings={rings.map((ring) => ring.map(({ v, strength }) => view(times(v, scale.share(strength)))))} />
        </g>
      ))}
      {Object.entries({ l: -incidence, n: 0, r: incidence }).map(([symbol, angle]) => {
        const { x, y } = onSheet(view([Math.sin(radians(angle)), 0, Math.cos(radians(angle))]));
        const [bearing, length] = [degrees(Math.atan2(x, -y)), Math.hypot(x, y)];
        // Near the normal, l and r step aside from its letter.
        const aside =
          Math.abs(bearing) < 6
            ? 6 * (Math.sign(bearing) || Math.sign(angle) || { l: -1, r: 1 }[symbol] || 0)
            : bearing;
        return (
          <g key={symbol}>
            {length > 10 && <Arrow symbol={symbol} angle={bearing} length={length} />}
            <Letter symbol={symbol} at={polar(aside, length + 11)} />
          </g>
        );
      })}
      <circle className="lw-diagram-dot" r="3" />
    </Sheet>
  );
}
