import { useRef, useState, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { SceneSlider } from '../../index';
import { drawn, within } from './arithmetic';
import { Figures } from './layout';
import { Pin } from './Pin';
import { fragmentAt, PIXELS, placeVertices, type Fragment } from './pipeline';
import { Steps } from './Steps';

const CELL = 17;
const SIDE = CELL * PIXELS;
const LINES = Array.from(
  { length: PIXELS - 1 },
  (_, i) => `M${(i + 1) * CELL} 0v${SIDE}M0 ${(i + 1) * CELL}h${SIDE}`,
).join('');
const NAMES = ['a', 'b', 'c'];
const css = (color: readonly number[]): string => `rgb(${color.map((part) => Math.round(255 * part)).join(' ')})`;

interface StageProps {
  title: string;
  description: string;
  rows: Parameters<typeof Steps>[0]['rows'];
  pixel?: number[];
  onPick?(pixel: number[]): void;
  children: ReactNode;
}

function Stage({ title, description, rows, pixel, onPick, children }: StageProps): ReactElement {
  const frame = useRef<SVGSVGElement>(null);
  const pick = (...shares: number[]): void =>
    onPick?.(shares.map((at) => within(Math.floor(at * PIXELS), 0, PIXELS - 1)));
  const click = ({ clientX, clientY, currentTarget }: MouseEvent): void => {
    const { x, y, width, height } = currentTarget.getBoundingClientRect();
    pick((clientX - x) / width, (clientY - y) / height);
  };
  return (
    <div className="lw-lesson-stage">
      <strong>{title}</strong>
      <div className="lw-lesson-sheet">
        <svg ref={frame} viewBox={`0 0 ${SIDE} ${SIDE}`} role="img" aria-label={description} onClick={click}>
          {children}
        </svg>
        {pixel && (
          <Pin
            label={`${title}: the pixel in column ${pixel[0]} and row ${pixel[1]}`}
            frame={frame}
            x={(pixel[0] + 0.5) / PIXELS}
            y={(pixel[1] + 0.5) / PIXELS}
            step={[1 / PIXELS, 1 / PIXELS]}
            onMove={pick}
          />
        )}
      </div>
      <Steps label={title} digits={2} rows={rows} />
    </div>
  );
}

/** One triangle on its way to a very small picture, with the numbers of one fragment. */
export function OneTriangle(): ReactElement {
  const [turn, setTurn] = useState(15);
  const [pixel, setPixel] = useState([6, 7]);
  const vertices = placeVertices(turn);
  const fragments = Array.from(
    { length: PIXELS ** 2 },
    (_, i) => fragmentAt(vertices, i % PIXELS, Math.floor(i / PIXELS)) ?? [],
  ).flat();
  const chosen = fragmentAt(vertices, pixel[0], pixel[1]);
  const corners = vertices.map(({ x, y }) => [x * CELL, y * CELL].map(drawn));
  const outline = <path className="lw-lesson-outline" d={`M${corners.join('L')}Z`} />;
  const cell = ({ column, row }: Fragment): Record<'x' | 'y' | 'width' | 'height', number> => ({
    x: column * CELL,
    y: row * CELL,
    width: CELL,
    height: CELL,
  });
  const letters = corners.map(([x, y], i) => (
    <text key={i} x={x} y={y} dx={[-2, 4, 12][i]} dy={[14, 14, -4][i]}>
      {NAMES[i]}
    </text>
  ));

  return (
    <div className="lw-lesson-column">
      <Figures width={240}>
        <Stage
          title="1. Vertex shader: 3 runs"
          description="Three corners, each with a place in the picture and a normal."
          rows={vertices.map(({ normal }, i) => [`normal at ${NAMES[i]}`, normal])}
        >
          {outline}
          {vertices.map(({ normal }, i) => (
            <g key={i} className="lw-lesson-arrow" data-lw-symbol="n" transform={`translate(${corners[i]})`}>
              <path d={`M0 0L${drawn(24 * normal[0])} ${drawn(-24 * normal[1])}`} />
              <circle r="3.5" fill="currentColor" />
            </g>
          ))}
          {letters}
        </Stage>
        <Stage
          title="2. Rasteriser"
          description={`The triangle covers the centres of ${fragments.length} pixels.`}
          rows={[
            ['weights of a, b, c', chosen?.weights ?? 'outside'],
            ['blend', chosen?.blend ?? '–'],
            ['its length', chosen ? Math.hypot(...chosen.blend) : '–'],
          ]}
          pixel={pixel}
          onPick={setPixel}
        >
          {fragments.map((fragment, i) => (
            <g key={i} fill="#6cb8ff">
              <rect {...cell(fragment)} opacity="0.25" />
              <circle cx={(fragment.column + 0.5) * CELL} cy={(fragment.row + 0.5) * CELL} r="1.3" />
            </g>
          ))}
          <path d={LINES} stroke="#fff" opacity="0.12" />
          {outline}
          {chosen && (
            <path
              className="lw-lesson-outline"
              strokeDasharray="2 3"
              d={corners.map((corner) => `M${pixel.map((at) => (at + 0.5) * CELL)}L${corner}`).join('')}
            />
          )}
          {letters}
        </Stage>
        <Stage
          title={`3. Fragment shader: ${fragments.length} runs`}
          description="Each covered pixel has a colour of its own, brightest where its normal faces the light."
          rows={[
            ['n', chosen?.n ?? 'not run'],
            ['n·l', chosen?.nDotL ?? '–'],
            ['colour', chosen?.color ?? '–'],
          ]}
          pixel={pixel}
          onPick={setPixel}
        >
          {fragments.map((fragment, i) => (
            <rect key={i} {...cell(fragment)} fill={css(fragment.color)} shapeRendering="crispEdges" />
          ))}
        </Stage>
      </Figures>
      <SceneSlider label="Turn" unit="°" min={-60} max={60} step={1} value={turn} onChange={setTurn} />
    </div>
  );
}
