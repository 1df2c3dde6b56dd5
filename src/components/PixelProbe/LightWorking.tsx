import type { ReactElement } from 'react';
import type { LightShare } from '../../lighting/equation';
import { add, multiply, type Vec3 } from '../../math/vec3';
import type { Evaluation } from '../../probe/types';
import type { Factor as Written } from '../../reflection/model';
import { coefficientsOf, reflectionOf } from '../../scene/resolve';
import type { CompleteLight, CompleteShading } from '../../scene/types';
import type { Surface } from '../../stage/stage';
import { fillIn } from '../fields/labels';
import { authoredInputs, authoredTerms, type Answered } from './authored';
import { Definitions } from './Definitions';
import type { ProbeText } from './labels';
import { Chip, column, letter, Line, number, row, typeset, word, type Factor } from './mathml';
import { whyNothing } from './notes';

const CALL = 'reflection(n, l, v)';

type Term = 'diffuse' | 'specular';

interface Props {
  light: CompleteLight;
  share: LightShare;
  evaluation: Evaluation;
  surface: Surface;
  /** For an author's model. */
  call?: Answered;
  shading: CompleteShading;
  text: ProbeText;
}

/** A, S and V, where they are not 1. */
const dimmersOf = ({ attenuation, spot, visibility }: LightShare): Factor[] =>
  Object.entries({ A: attenuation, S: spot, V: visibility })
    .filter(([, value]) => value !== 1)
    .map(([name, value]) => ({ name: letter(name), value: number(value) }));

/** What is left of a term after its two colours. An area light or a ramp has no simpler form than this. */
function restOf(term: Vec3, colors: Vec3, divisor = 1): ReactElement {
  const rest = term.map((value, k) => (colors[k] ? value / colors[k] / divisor : NaN));
  const known = rest.filter((value) => !Number.isNaN(value));
  const even = known.every((value) => Math.abs(value - known[0]) < 1e-6);
  return even ? number(known[0] ?? 0) : column(rest.map((value) => value || 0) as unknown as Vec3);
}

const isColor = ({ symbol }: Written): boolean => symbol === 'k_d' || symbol === 'k_s';

/** The model's own factors for a term, with the light's colour after the material's. */
function factorsOf({ light, share }: Props, term: Term, written: Written[]): Factor[] {
  const source = { symbol: `L_${term[0]}`, value: coefficientsOf(light)[term] };
  const first = written.findIndex((factor) => !isColor(factor));
  const [colors, rest] = [[...written.slice(0, first), source], written.slice(first)];
  const product = colors.map(({ value }) => value as Vec3).reduce(multiply);
  const set = ({ symbol, value }: Written): Factor => ({
    name: typeset(symbol),
    value:
      value === undefined
        ? restOf(share[term], product, share.attenuation * share.spot * share.visibility)
        : typeset(value),
  });
  if (light.type !== 'area') return [...[...colors, ...rest].map(set), ...dimmersOf(share)];
  const mean = row(
    word('⟨'),
    letter('A'),
    letter('V'),
    word('\u2009'),
    ...rest.map(({ symbol }) => typeset(symbol)),
    word('⟩'),
  );
  return [...colors.map(set), { name: mean, value: restOf(share[term], product) }];
}

/** One light's part of the equation. Its heading chooses whose vectors are drawn. */
export function LightWorking(props: Props & { chosen: boolean; open: boolean; choose(): void }): ReactElement {
  const { light, share, evaluation, surface, call, shading, text, chosen, open, choose } = props;
  const reason = whyNothing(light, share);
  const { model, inputs } = reflectionOf({ ...surface, ...evaluation.material }, shading);
  // An author's model is not called for a light that is behind the surface.
  const { where, ...written }: Partial<ReturnType<typeof model.writeOut>> = model.needsGpu
    ? { ...(call && authoredTerms(call)) }
    : model.writeOut({ ...share, n: evaluation.n, v: evaluation.v }, inputs);
  const terms = Object.entries(written);
  return (
    <div className="lw-working" role="group" aria-label={light.id}>
      <div className="lw-working-head">
        <button
          type="button"
          aria-pressed={chosen}
          aria-label={fillIn(text.showLight, { name: light.id })}
          onClick={choose}
        >
          {light.id}
        </button>
        {!open && !reason && <Chip color={add(share.diffuse, share.specular)} />}
        <span className="lw-note">{reason ? text[reason] : open && light.type === 'area' && text.area}</span>
      </div>
      {open &&
        !reason &&
        (terms as [Term, Written[]][]).map(([term, written]) => (
          <Line
            key={term}
            label={text[term]}
            symbol={term}
            factors={shading.terms[term] ? factorsOf(props, term, written) : [{ value: word(text.termOff) }]}
            result={share[term]}
          />
        ))}
      {open && !reason && where && (
        <Definitions label={text.where} items={where.map((item) => ({ ...item, symbol: typeset(item.symbol) }))} />
      )}
      {open && !reason && call && (
        <>
          <Definitions
            label={text.where}
            items={[
              { symbol: letter('R'), formula: CALL, value: add(call.result.diffuse, call.result.specular) },
              { symbol: typeset('R_0'), formula: text.withoutSpecular, value: call.result.diffuse },
            ]}
          />
          <Definitions label={text.inputs} items={authoredInputs(call)} />
        </>
      )}
    </div>
  );
}
