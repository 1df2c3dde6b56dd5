import type { CustomModel } from 'react-lighting-widgets';

export const velvet: CustomModel = {
  name: 'Velvet',
  parameters: {
    sheen: { value: [1, 0.62, 0.72] },
    falloff: { value: 2.5, min: 0.5, max: 8 },
    fibres: { value: true },
  },
  glsl: `// Fibres stand up from the cloth, and
// catch the light where it turns away.
vec3 reflection(vec3 n, vec3 l, vec3 v) {
  float edge = 1.0 - clamp(dot(n, v), 0.0, 1.0);
  vec3 color = kd * dot(n, l);
  if (fibres) {
    color += sheen * pow(edge, falloff) * sqrt(dot(n, l));
  }
  return color;
}
`,
};

/** A file as BRDF Explorer reads it: Ward's (1992) anisotropic highlight. */
export const BRUSHED_BRDF = `analytic

# Brushed metal, after Ward (1992)

::begin parameters
float along 0.02 1 0.12
float across 0.02 1 0.45
color metal .62 .5 .3
::end parameters

::begin shader
const float PI = 3.14159265;

vec3 BRDF(vec3 L, vec3 V, vec3 N, vec3 X, vec3 Y) {
  vec3 H = L + V;
  vec2 slope = vec2(dot(H, X) / along, dot(H, Y) / across) / dot(H, N);
  float spread = 4 * along * across * sqrt(max(dot(N, L) * dot(N, V), .01));
  return metal / PI * (.3 + .25 * exp(-dot(slope, slope)) / spread);
}
::end shader
`;
