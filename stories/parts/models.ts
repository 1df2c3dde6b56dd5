import type { CustomModel } from 'react-lighting-widgets';

/** Minnaert (1941), for the Moon and for velvet. */
export const MINNAERT: CustomModel = {
  name: 'Minnaert',
  parameters: { k: { value: 0.7, min: 0, max: 2 } },
  glsl: `vec3 reflection(vec3 n, vec3 l, vec3 v) {
  return kd * pow(dot(n, l), k) * pow(max(dot(n, v), 0.05), k - 1.0);
}`,
};

/** Ward (1992): a highlight that is stretched across the grain. */
export const BRUSHED: CustomModel = {
  name: 'Brushed',
  parameters: { along: { value: 0.12, min: 0.02, max: 1 }, across: { value: 0.5, min: 0.02, max: 1 } },
  glsl: `vec3 reflection(vec3 n, vec3 l, vec3 v) {
  vec3 h = l + v;
  vec2 slope = vec2(dot(h, tangent) / along, dot(h, bitangent) / across) / dot(h, n);
  float shine = exp(-dot(slope, slope)) / (4.0 * along * across);
  return kd * dot(n, l) + ks * shine * sqrt(dot(n, l) / max(dot(n, v), 0.1));
}`,
};
