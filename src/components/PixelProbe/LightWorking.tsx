import type { ReactElement } from 'react';
import type { LightShare } from '../../lighting/equation';
import { add, multiply, type Vec3 } from '../../math/vec3';
import type { Evaluation } from '../../probe/types';
import { coefficientsOf } from '../../scene/resolve';
import type { CompleteLight, CompleteShading } from '../../scene/types';
import { fillIn } from '../fields/labels';
import type { PixelProbeLabels } from './labels';
import {
  Chip,
  column,
  dotOf,
  inBrackets,
  indexed,
  letter,
  Line,
  number,
  power,
  row,
  word,
  type Factor,
} from './mathml';
import { whyNothing } from './notes';

interface Props {
  light: CompleteLight;
  share: LightShare;
  material: Evaluation['material'];
  shading: CompleteShading;
  text: PixelProbeLabels;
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

function factorsOf({ light, share, material, shading: { model } }: Props, term: 'diffuse' | 'specular'): Factor[] {
  const source = coefficientsOf(light)[term];
  const colors = [
    { name: indexed('k', term[0]), value: column(material[term]) },
    { name: indexed('L', term[0]), value: column(source) },
  ];
  const product = multiply(material[term], source);
  const [a, b, cosine] =
    term === 'diffuse'
      ? ['n', 'l', share.nDotL]
      : model === 'phong'
        ? ['r', 'v', share.rDotV]
        : ['n', 'h', share.nDotH];
  const name = term === 'diffuse' ? dotOf(a, b) : power(inBrackets(dotOf(a, b)), letter('α'));
  if (light.type === 'area')
    return [
      ...colors,
      {
        name: row(word('⟨'), letter('A'), letter('V'), word(' '), name, word('⟩')),
        value: restOf(share[term], product),
      },
    ];

  let value =
    term === 'diffuse'
      ? number(cosine)
      : power(number(Math.max(cosine, 0)), number(material.shininess, material.shininess % 1 ? 1 : 0));
  if (model !== 'toon') return [...colors, { name, value }, ...dimmersOf(share)];
  value = restOf(share[term], product, share.attenuation * share.spot * share.visibility);
  return [...colors, { name: row(word('⌈'), name, word('⌉')), value }, ...dimmersOf(share)];
}

/** One light's part of the equation. Its heading chooses whose vectors are drawn. */
export function LightWorking(props: Props & { chosen: boolean; open: boolean; choose(): void }): ReactElement {
  const { light, share, shading, text, chosen, open, choose } = props;
  const reason = whyNothing(light, share);
  const terms = (['diffuse', 'specular'] as const).filter((term) => term === 'diffuse' || shading.model !== 'lambert');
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
        terms.map((term) => (
          <Line
            key={term}
            label={text[term]}
            symbol={term}
            factors={shading.terms[term] ? factorsOf(props, term) : [{ value: word(text.termOff) }]}
            result={share[term]}
          />
        ))}
    </div>
  );
}
