import type { ReactElement } from 'react';
import { toDisplay } from '../../lighting/output';
import { subtract, ZERO } from '../../math/vec3';
import { applyMaps, rgbOf } from '../../probe/maps';
import type { Evaluation, Probe } from '../../probe/types';
import { TERMS } from '../../scene/defaults';
import type { CompleteShading } from '../../scene/types';
import type { PixelProbeLabels } from './labels';
import { column, letter, Line, number, row, word, type Factor } from './mathml';

interface Props {
  probe: Probe;
  evaluation: Evaluation;
  shading: CompleteShading;
  text: PixelProbeLabels;
}

export const VERTEX_NAMES = ['A', 'B', 'C'];

/** From the terms to the pixel: their sum, the vertices' blend, the textures, and what shows through. */
export function Totals({ probe, evaluation, shading, text }: Props): ReactElement {
  const { evaluations, texels, opacity, behind, specular } = probe;
  const { map, specularMap, emissionMap } = texels;
  const terms = TERMS.filter((term) => term !== 'emission' || Math.max(...evaluation.emission) > 0);
  const base = subtract(subtract(probe.sum, specular), emissionMap ? probe.emission : ZERO);
  const shine: Factor[] = [
    { sign: '+', name: word(text.specular, 'specular'), value: column(specular) },
    ...(specularMap ? [{ name: word('specularMap'), value: column(rgbOf(specularMap)) }] : []),
  ];
  if (emissionMap) {
    shine.push(
      { sign: '+', name: word(text.emission, 'emission'), value: column(probe.emission) },
      { name: word('emissionMap'), value: column(rgbOf(emissionMap)) },
    );
  }
  const unmapped = { name: letter('D'), value: column(base) };
  const texel = map && { name: word('map'), value: column(rgbOf(map)) };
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
            { value: column(lit) },
            { value: number(1 - map[3]) },
            { ...texel!, sign: '+' },
            { value: number(map[3]) },
          ]}
          result={probe.unclamped}
        />
      )}
      {behind && (
        <Line
          label={text.translucent}
          factors={[
            { value: column(toDisplay(probe.unclamped, shading)) },
            { name: word('opacity'), value: number(opacity, 2) },
            { sign: '+', value: column(behind) },
            { value: number(1 - opacity, 2) },
          ]}
          result={probe.color}
        />
      )}
    </div>
  );
}
