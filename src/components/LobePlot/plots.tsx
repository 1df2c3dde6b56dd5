import { useRef, type ComponentProps, type ReactElement, type RefObject } from 'react';
import { Axes, plot, type Graph } from '../diagram/Axes';
import { Grip } from '../diagram/Grip';
import { Arrow, Ground, Knob, Letter, Spoke } from '../diagram/marks';
import { arc, brief, lineThrough, polar, sector, turnOf, WIDTH, type Point } from '../diagram/shapes';
import { Sheet } from '../diagram/Sheet';
import { spread } from '../VectorDiagram/layout';
import type { Lobe, LobeFigure } from './lobes';

export type Slider = Omit<ComponentProps<typeof Grip>, 'frame' | 'travel' | 'children'>;

/** Of the plots that load on first use, so that their room can be kept. */
export const HEIGHTS = { solid: 204, energy: 170 };

function Outline({ lobe, place }: { lobe: Lobe; place(eye: number, strength: number): Point }): ReactElement {
  const { symbol, line } = lobe.subject;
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
  const { lobes, incidence, cutoff, scale, description, slider } = props;
  const frame = useRef<SVGSVGElement>(null);
  const vectors = Object.entries({ l: -incidence, n: 0, r: incidence });
  const rings = scale.ticks.filter(Boolean).reverse();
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
      <path className="lw-diagram-grid" d={rings.map((ring) => arc(-90, 90, RADIUS * scale.share(ring))).join('')} />
      <Ground reach={RADIUS} />
      {!scale.isPlain &&
        rings.map((ring) => (
          <text
            key={ring}
            className="lw-diagram-scale"
            x={RADIUS * scale.share(ring)}
            y="8"
            dy="0.8em"
            textAnchor="middle"
          >
            {brief(ring)}
          </text>
        ))}
      {lobes.map((lobe, i) => (
        <Outline key={i} lobe={lobe} place={(eye, strength) => polar(eye, RADIUS * scale.share(strength))} />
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

interface AngleGripProps {
  slider: Slider;
  frame: RefObject<SVGSVGElement | null>;
  graph: Graph;
  symbol: string;
}

/** Slides the angle of incidence along a graph's x axis. */
export function AngleGrip({ slider, frame, graph, symbol }: AngleGripProps): ReactElement {
  const { x } = plot(graph, slider.value, 0);
  const degreesAcross = (WIDTH * (graph.to - graph.from)) / (graph.right - graph.left);
  return (
    <Grip {...slider} {...{ symbol, frame }} travel={({ from, to }) => (to.x - from.x) * degreesAcross}>
      <path className="lw-diagram-catch" d={`M${x} ${graph.top}V${graph.bottom}`} />
      <Knob glyph="slide" at={{ x, y: graph.top - 15 }} />
    </Grip>
  );
}

const GRAPH: Graph = { left: 30, right: 304, top: 28, bottom: 104, from: -90, to: 90, peak: 1 };

/** The same strengths, unrolled. With a `slider`, the mirror direction can be dragged. */
export function CurvePlot(props: LobeFigure & { title: string; slider?: Slider }): ReactElement {
  const { lobes, incidence, cutoff, scale, description, title, slider } = props;
  const graph = scale.isPlain ? GRAPH : { ...GRAPH, left: 42 };
  const frame = useRef<SVGSVGElement>(null);
  const { left, top, bottom } = graph;
  const { x } = plot(graph, incidence, 0);
  const grips = slider && <AngleGrip {...{ slider, frame, graph }} symbol="r" />;
  return (
    <Sheet {...{ frame, description, grips }} height={146}>
      {cutoff !== undefined && (
        <path
          className="lw-diagram-wash lw-diagram-scale"
          d={`M${left} ${top}H${plot(graph, cutoff, 0).x}V${bottom}H${left}Z`}
        />
      )}
      <Axes
        graph={graph}
        xs={[-90, -45, 0, 45, 90]}
        ys={scale.ticks.map(scale.share)}
        yText={(_, i) => brief(scale.ticks[i])}
        unit="°"
        title={title}
      />
      {lobes.map((lobe, i) => (
        <Outline key={i} lobe={lobe} place={(eye, strength) => plot(graph, eye, scale.share(strength))} />
      ))}
      <path className="lw-diagram-thin" data-lw-symbol="r" d={`M${x} ${top - 4}V${bottom}`} />
      <Letter symbol="r" at={{ x: slider ? x - 20 : x, y: top - 14 }} />
    </Sheet>
  );
}
