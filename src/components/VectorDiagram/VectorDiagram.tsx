import { forwardRef, useRef } from 'react';
import * as v from 'valibot';
import { shadeInPlane, type VectorAngles } from '../../lighting/planar';
import { check, fields, number, type Schema } from '../../scene/check/values';
import { Grip } from '../diagram/Grip';
import { Key, Knob, Spoke, Vector } from '../diagram/marks';
import { brief, fixed, polar, turnOf } from '../diagram/shapes';
import { Sheet } from '../diagram/Sheet';
import { useOwnValue } from '../state/useOwnValue';
import { readSubset } from '../fields/choices';
import { FIELD_LABELS, fillIn, mergeLabels } from '../fields/labels';
import { Panel, type RootProps } from '../fields/Panel';
import type { ControlProps } from '../state/useControl';
import { Drawing } from './Drawing';
import { LABELS, type VectorDiagramLabels } from './labels';
import { CENTRE, HEIGHT, PRODUCTS, RINGS, spread, sweepOf, VECTORS } from './layout';

/** The props of `VectorDiagram`. The light and the eye go from −120° to 120°, and the normal from −45° to 45°. */
export interface VectorDiagramProps extends ControlProps<Partial<VectorAngles>, VectorAngles>, RootProps {
  /** The vectors to show; all by default. An angle and its dot product show when both of their vectors do. */
  vectors?: readonly ('n' | 'l' | 'v' | 'r' | 'h')[];
  /** Replacements for any of the widget's strings. */
  labels?: Partial<VectorDiagramLabels>;
}

const FIRST: VectorAngles = { light: -35, eye: 60, normal: 0 };
const LIMITS: VectorAngles = { light: 120, eye: 120, normal: 45 };
const NAMES = { n: 'normal', l: 'light', v: 'eye', r: 'reflection', h: 'halfway' } as const;
const MOVABLE = ['l', 'n', 'v'] as const;
const GLYPHS = { l: 'light', n: 'slide', v: 'eye' } as const;

const angle = (key: keyof VectorAngles): v.OptionalSchema<Schema<number>, number> =>
  v.optional(number(-LIMITS[key], LIMITS[key]), FIRST[key]);

const checkAngles = (input: unknown): VectorAngles =>
  check(fields({ light: angle('light'), eye: angle('eye'), normal: angle('normal') }), input, 'value');

/** The textbook's figure of n, l, v, r and h, with a light, an eye and a normal that the reader can move. */
export const VectorDiagram = /* @__PURE__ */ forwardRef<HTMLElement, VectorDiagramProps>(function VectorDiagram(
  { value, defaultValue, onChange, onChangeEnd, vectors = VECTORS, labels, ...rest },
  ref,
) {
  const text = mergeLabels(LABELS, labels);
  const frame = useRef<SVGSVGElement>(null);
  const { names, error: badVectors } = readSubset('vectors', 'vector', vectors, VECTORS);
  const { shown, error, change, end } = useOwnValue({ value, defaultValue, onChange, onChangeEnd }, FIRST, checkAngles);
  const shade = shadeInPlane(shown);

  const unlit = shade.nDotL < 0;
  const unseen = names.includes('v') && Math.abs(shade.v - shade.n) > 90;
  // Nothing is reflected of a light that is behind, and h can then point straight down, out of the drawing.
  const drawn = names.filter((name) => !(name === 'r' && unlit) && !(name === 'h' && (unlit || unseen)));
  const movable = MOVABLE.filter((name) => names.includes(name));
  const knobs = spread(
    movable.map((name) => shade[name]),
    12,
  );
  const directions = drawn.map((name) =>
    fillIn(text.direction, { name: text[NAMES[name]], angle: brief(shade[name]) }),
  );

  const grips = movable.map((name, i) => (
    <Grip
      key={name}
      frame={frame}
      symbol={name}
      label={text[NAMES[name]]}
      value={shade[name]}
      spoken={`${brief(shade[name])}°`}
      min={-LIMITS[NAMES[name]]}
      max={LIMITS[NAMES[name]]}
      step={1}
      travel={(drag) => turnOf(drag, CENTRE, HEIGHT)}
      onChange={(next) => change((angles) => ({ ...angles, [NAMES[name]]: next }))}
      onEnd={end}
    >
      <Spoke angle={shade[name]} length={RINGS.letter} />
      <Knob glyph={GLYPHS[name]} at={polar(knobs[i], RINGS.knob)} turn={name === 'n' ? shade.n : 0} />
    </Grip>
  ));

  return (
    <Panel
      {...rest}
      ref={ref}
      kind="lw-vector-diagram"
      label={text.title}
      labels={FIELD_LABELS}
      error={error ?? badVectors}
      onGestureEnd={end}
    >
      <Sheet
        {...{ frame, grips }}
        height={HEIGHT}
        origin={CENTRE}
        description={fillIn(text.description, { vectors: directions.join(', ') })}
        notice={unlit && names.includes('l') ? text.lightBehind : unseen ? text.eyeBehind : ''}
      >
        <Drawing shade={shade} drawn={drawn} />
      </Sheet>
      <div className="lw-diagram-keys">
        {PRODUCTS.filter(({ pair }) => pair.every((name) => names.includes(name))).map((product) => {
          const { pair, dot, letter, symbol, name } = product;
          const applies = pair.every((one) => drawn.includes(one));
          const greek = <var data-lw-symbol={symbol}>{letter}</var>;
          const reading = (
            <>
              <Vector name={pair[0]} /> · <Vector name={pair[1]} />
              <span className="lw-diagram-aside"> = cos {greek}</span> ={' '}
              <span className="lw-diagram-number">{applies ? fixed(shade[dot], 3) : '–'}</span>
            </>
          );
          return (
            <Key key={name} {...{ symbol, reading }} name={text[name]}>
              {greek} = {applies ? `${brief(Math.abs(sweepOf(shade, product)))}°` : '–'}
            </Key>
          );
        })}
      </div>
    </Panel>
  );
});
