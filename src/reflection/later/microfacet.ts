import glsl from '../../../shaders/models/microfacet.glsl?raw';
import { clamp } from '../../math/scalar';
import { cross, dot, each, scale, type Vec3 } from '../../math/vec3';
import type { Directions, Expression, Inputs, Model } from '../model';
import { lambertFactors } from '../terms';

/** The facets' spread. At 0 the highlight would be a point of infinite brightness. */
const spreadOf = (roughness: number): number => Math.max(roughness, 0.02) ** 2;

function factorsOf(at: Directions, inputs: Inputs): Record<'a' | 'D' | 'G' | 'nDotV', number> & { F: Vec3 } {
  const { n, v, h, nDotL, nDotH } = at;
  const a = spreadOf(inputs.roughness);
  const nDotV = Math.max(dot(n, v), 1e-6);
  const sine = cross(n, h);
  const inSight = (c: number): number => (2 * c) / (c + Math.sqrt(a * a + (1 - a * a) * c * c));
  return {
    a,
    nDotV,
    // Where l and v are opposite there is no h, and no facet faces it.
    D: dot(h, h) && (a * a) / (Math.PI * (dot(sine, sine) + (a * nDotH) ** 2) ** 2),
    G: inSight(nDotL) * inSight(nDotV),
    F: each(inputs.specular, (ks) => ks + (1 - ks) * clamp(1 - dot(v, h)) ** 5),
  };
}

const squared = (base: Expression): Expression => ({ base, exponent: 2 });

const FORMULAS: Record<'a' | 'D' | 'G' | 'F', Expression> = {
  a: squared('max(roughness, 0.02)'),
  D: {
    fraction: [
      squared('a'),
      { row: ['π', squared({ row: [squared({ dot: ['n', 'h'] }), '(', squared('a'), '−', '1', ')', '+', '1'] })] },
    ],
  },
  G: { row: ['G_1', { dot: ['n', 'l'] }, ' ', 'G_1', { dot: ['n', 'v'] }] },
  F: { row: ['k_s', '+', '(', '1', '−', 'k_s', ')', { base: { row: ['1', '−', { dot: ['v', 'h'] }] }, exponent: 5 }] },
};

export const model: Model = {
  title: 'The microfacet model',
  glsl,
  parameters: ({ roughness }) => ({ roughness }),
  reflect(at, inputs) {
    const { D, G, F, nDotV } = factorsOf(at, inputs);
    const highlight = (Math.PI * D * G) / (4 * nDotV);
    return { diffuse: scale(inputs.diffuse, at.nDotL), specular: scale(F, highlight), highlight };
  },
  writeOut(at, inputs) {
    const values = factorsOf(at, inputs);
    return {
      diffuse: lambertFactors(at, inputs),
      specular: [
        ...(['D', 'G', 'F'] as const).map((symbol) => ({ symbol, value: values[symbol] })),
        { symbol: { fraction: ['π', { row: ['4', { dot: ['n', 'v'] }] }] }, value: Math.PI / (4 * values.nDotV) },
      ],
      where: (['a', 'D', 'G', 'F'] as const).map((symbol) => ({
        symbol,
        formula: FORMULAS[symbol],
        value: values[symbol],
      })),
    };
  },
  // Blinn's exponent 2 / a² − 2 gives a highlight as wide as these facets do, and Phong's is a quarter of that.
  glossExponent: ({ roughness }) => (2 / spreadOf(roughness) ** 2 - 2) / 4,
  inOpenGl: "The microfacet model. It uses Blinn's, with the material's shininess.",
};
