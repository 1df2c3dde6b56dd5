import glsl from '../../../shaders/models/oren-nayar.glsl?raw';
import { dot } from '../../math/vec3';
import type { Directions, Expression, Inputs, Model } from '../model';
import { lambertFactors, weighted } from '../terms';

function factorsOf(
  { n, l, v, nDotL }: Directions,
  { roughness }: Inputs,
): Record<keyof typeof FORMULAS | 'all', number> {
  const variance = roughness ** 2;
  const nDotV = dot(n, v);
  const A = 1 - (0.5 * variance) / (variance + 0.33);
  const B = (0.45 * variance) / (variance + 0.09);
  const C = Math.max((dot(l, v) - nDotL * nDotV) / Math.max(nDotL, nDotV), 0);
  return { σ: roughness, A_σ: A, B_σ: B, C, all: A + B * C };
}

const VARIANCE: Expression = { base: 'σ', exponent: 2 };

// The paper's A and B have an index here, since A is also the attenuation.
const FORMULAS = {
  σ: 'roughness',
  A_σ: { row: ['1', '−', { fraction: [{ row: ['0.5', VARIANCE] }, { row: [VARIANCE, '+', '0.33'] }] }] },
  B_σ: { fraction: [{ row: ['0.45', VARIANCE] }, { row: [VARIANCE, '+', '0.09'] }] },
  C: { row: ['max(0, cos Δ', 'φ', ') sin ', 'α', ' tan ', 'β'] },
} satisfies Record<string, Expression>;

export const model: Model = {
  title: "Oren and Nayar's model",
  glsl,
  parameters: ({ roughness }) => ({ roughness }),
  reflect: (at, inputs) => weighted(inputs, at.nDotL * factorsOf(at, inputs).all, 0),
  writeOut(at, inputs) {
    const values = factorsOf(at, inputs);
    return {
      diffuse: [
        ...lambertFactors(at, inputs),
        { symbol: { row: ['(', 'A_σ', '+', 'B_σ', 'C', ')'] }, value: values.all },
      ],
      where: (['σ', 'A_σ', 'B_σ', 'C'] as const).map((symbol) => ({
        symbol,
        formula: FORMULAS[symbol],
        value: values[symbol],
      })),
    };
  },
  inOpenGl: "Oren and Nayar's model. It uses Lambert's.",
};
