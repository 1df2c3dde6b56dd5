import { scale } from '../math/vec3';
import type { Angles, Factor, Inputs, Reflection } from './model';

// What the classical models share: each term is the material's colour times one number.

export const weighted = (inputs: Inputs, diffuse: number, highlight: number): Reflection => ({
  diffuse: scale(inputs.diffuse, diffuse),
  specular: scale(inputs.specular, highlight),
  highlight,
});

/** k_d (n·l) */
export const lambertFactors = ({ nDotL }: Angles, { diffuse }: Inputs): Factor[] => [
  { symbol: 'k_d', value: diffuse },
  { symbol: { dot: ['n', 'l'] }, value: nDotL },
];

/** k_s (a·b)^α */
export const lobeFactors = (dot: [string, string], cosine: number, { specular, shininess }: Inputs): Factor[] => [
  { symbol: 'k_s', value: specular },
  { symbol: { base: { dot }, exponent: 'α' }, value: { base: Math.max(cosine, 0), exponent: shininess } },
];
