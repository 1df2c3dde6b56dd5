import type { ReactElement } from 'react';
import { toDisplay } from '../../lighting/output';
import { subtract, ZERO } from '../../math/vec3';
import { applyMaps, rgbOf } from '../../probe/maps';
import type { Evaluation, Probe } from '../../probe/types';
import { TERMS } from '../../scene/defaults';
import type { CompleteShading } from '../../scene/types';
import type { PixelProbeLabels } from './labels';
import { column, indexed, letter, Line, number, operator, row, word, type Factor } from './mathml';

interface Props {
  probe: Probe;
  evaluation: Evaluation;
  shading: CompleteShading;
  text: PixelProbeLabels;
}

export const VERTEX_NAMES = ['A', 'B', 'C'];

/** (1 − share) */
const rest = (share: string): ReactElement => row(word('('), number(1, 0), operator('−'), word(share), word(')'));

/** From the terms to the pixel: their sum, the vertices' blend, the textures, and what shows through. */
export function Totals({ probe, evaluation, shading, text }: Props): ReactElement {
  const { evaluations, texels, opacity, behind, specular } = probe;
  const { map, specularMap, emissionMap } = texels;
  const terms = TERMS.filter((term) => term !== 'emission' || Math.max(...evaluation.emission) > 0);
  const base = subtract(subtract(probe.sum, specular), emissionMap ? probe.emission : ZERO);
  const shine: Factor[] = [
    { sign: '+', name: word(text.specular, 'specular'), value: column(specular) },
    ...(specularMap ? [{ sign: '×' as const, name: word('specularMap'), value: column(rgbOf(specularMap)) }] : []),
  ];
  if (emissionMap) {
    shine.push(
      { sign: '+', name: word(text.emission, 'emission'), value: column(probe.emission) },
      { sign: '×', name: word('emissionMap'), value: column(rgbOf(emissionMap)) },
    );
  }
  const mapped = terms.filter((term) => term !== 'specular' && !(term === 'emission' && emissionMap));
  const names = mapped.flatMap((term) => [operator('+'), word(text[term], term)]).slice(1);
  const unmapped = { name: row(word('('), ...names, word(')')), value: column(base) };
  const texel: Factor | undefined = map && { sign: '×', name: word('map'), value: column(rgbOf(map)) };
  const lit = probe.decal
    ? applyMaps(base, specular, { specularMap, emissionMap }, false, probe.emission)
    : probe.unclamped;

  return (
    <div className="lw-working">
      <Line
        label={text.sum}
        factors={terms.map((term) => ({ sign: '+', name: word(text[term], term), value: column(evaluation[term]) }))}
        result={evaluation.color}
      />
      {evaluations.length > 1 && (
        <Line
          label={text.blend}
          factors={evaluations.map(({ weight, color }, k) => ({
            sign: '+',
            name: row(number(weight, 2), word('\u00a0'), letter(VERTEX_NAMES[k])),
            value: column(color),
          }))}
          result={probe.sum}
        />
      )}
      {(specularMap || emissionMap || (map && !probe.decal)) && (
        <Line label={text.textured} factors={[unmapped, !probe.decal && texel, ...shine]} result={lit} />
      )}
      {map && probe.decal && (
        <Line
          label={text.decal}
          factors={[
            { name: word(specularMap || emissionMap ? text.textured : text.sum), value: column(lit) },
            { sign: '×', name: rest('alpha'), value: number(1 - map[3]) },
            { ...texel!, sign: '+' },
            { sign: '×', name: word('alpha'), value: number(map[3]) },
          ]}
          result={probe.unclamped}
        />
      )}
      {behind && (
        <Line
          label={text.translucent}
          factors={[
            { name: letter('I'), value: column(toDisplay(probe.unclamped, shading)) },
            { sign: '×', name: word('opacity'), value: number(opacity, 2) },
            { sign: '+', name: indexed('I', 'b'), value: column(behind) },
            { sign: '×', name: rest('opacity'), value: number(1 - opacity, 2) },
          ]}
          result={probe.color}
        />
      )}
    </div>
  );
}
