import { useRef, type ComponentProps, type ReactElement } from 'react';
import { Axes, plot, type Graph } from '../diagram/Axes';
import { Grip } from '../diagram/Grip';
import { Arrow, Ground, Knob, Letter, Spoke } from '../diagram/marks';
import { arc, brief, lineThrough, polar, sector, turnOf, WIDTH, type Point } from '../diagram/shapes';
import { Sheet } from '../diagram/Sheet';
import { spread } from '../VectorDiagram/layout';
import { LOOKS, type Lobe, type LobeFigure } from './lobes';

type Slider = Omit<ComponentProps<typeof Grip>, 'frame' | 'travel' | 'children'>;

function Outline({ lobe, place }: { lobe: Lobe; place(eye: number, strength: number): Point }): ReactElement {
  const { symbol, line } = LOOKS[lobe.model];
  const points = lobe.samples.map(([eye, strength]) => place(eye, strength));
  return (
    <g data-lw-symbol={symbol}>
      <path className="lw-diagram-wash" d={lineThrough([place(-90, 0), ...points, place(90, 0)])} />
      <path className="lw-diagram-curve" data-line={line} d={lineThrough(points)} />
    </g>
  );
}

const RADIUS = 114;
const CENTRE = { x: 160, y: 158 };
const POLAR_HEIGHT = 172;

/** The distance from the lit point to the outline is the highlight's strength in that direction. */
export function PolarPlot(props: LobeFigure & { slider: Slider }): ReactElement {
  const { lobes, incidence, cutoff, description, slider } = props;
  const frame = useRef<SVGSVGElement>(null);
  const vectors = Object.entries({ l: -incidence, n: 0, r: incidence });
  const places = spread([-incidence, 0, incidence], 8);
  const grips = (
    <Grip {...slider} frame={frame} leftwards travel={(drag) => -turnOf(drag, CENTRE, POLAR_HEIGHT)}>
      <Spoke angle={-incidence} length={RADIUS} />
      <Knob glyph="light" at={polar(-incidence, RADIUS + 33)} />
    </Grip>
  );
  return (
    <Sheet {...{ frame, description, grips }} height={POLAR_HEIGHT} origin={CENTRE}>
      {cutoff !== undefined && <path className="lw-diagram-wash lw-diagram-scale" d={sector(-90, cutoff, RADIUS)} />}
      <path className="lw-diagram-grid" d={arc(-90, 90, RADIUS) + arc(-90, 90, RADIUS / 2)} />
      <Ground reach={RADIUS} />
      {lobes.map((lobe) => (
        <Outline key={lobe.model} lobe={lobe} place={(eye, strength) => polar(eye, RADIUS * strength)} />
      ))}
      <path className="lw-diagram-thin" data-lw-symbol="l" d={arc(-incidence, 0, 30)} />
      {vectors.map(([symbol, angle], i) => (
        <g key={symbol}>
          <Arrow symbol={symbol} angle={angle} length={RADIUS} />
          <Letter symbol={symbol} at={polar(places[i], RADIUS + 11)} />
        </g>
      ))}
      <text {...polar(incidence < 36 ? -incidence - 22 : -incidence / 2, 42)} textAnchor="middle" data-lw-symbol="l">
        {brief(incidence)}°
      </text>
      <circle className="lw-diagram-dot" r="3" />
    </Sheet>
  );
}

const GRAPH: Graph = { left: 30, right: 304, top: 28, bottom: 104, from: -90, to: 90, peak: 1 };

/** The same strengths, unrolled. With a `slider`, the mirror direction can be dragged. */
export function CurvePlot(props: LobeFigure & { title: string; slider?: Slider }): ReactElement {
  const { lobes, incidence, cutoff, description, title, slider } = props;
  const frame = useRef<SVGSVGElement>(null);
  const { left, right, top, bottom } = GRAPH;
  const { x } = plot(GRAPH, incidence, 0);
  const grips = slider && (
    <Grip
      {...slider}
      symbol="r"
      frame={frame}
      travel={({ from, to }) => ((to.x - from.x) * WIDTH * 180) / (right - left)}
    >
      <path className="lw-diagram-catch" d={`M${x} ${top}V${bottom}`} />
      <Knob glyph="slide" at={{ x, y: top - 15 }} />
    </Grip>
  );
  return (
    <Sheet {...{ frame, description, grips }} height={146}>
      {cutoff !== undefined && (
        <path
          className="lw-diagram-wash lw-diagram-scale"
          d={`M${left} ${top}H${plot(GRAPH, cutoff, 0).x}V${bottom}H${left}Z`}
        />
      )}
      <Axes graph={GRAPH} xs={[-90, -45, 0, 45, 90]} ys={[0, 0.5, 1]} unit="°" title={title} />
      {lobes.map((lobe) => (
        <Outline key={lobe.model} lobe={lobe} place={(eye, strength) => plot(GRAPH, eye, strength)} />
      ))}
      <path className="lw-diagram-thin" data-lw-symbol="r" d={`M${x} ${top - 4}V${bottom}`} />
      <Letter symbol="r" at={{ x: slider ? x - 20 : x, y: top - 14 }} />
    </Sheet>
  );
}
