import type { Answer, TaskName } from './types';

// The shaders of the built-in tasks: what a learner starts from, and the answer.

const lines = (...all: (string | false)[]): string => `${all.filter((line) => line !== false).join('\n')}\n`;

const MESH = 'in vec3 position, normal;\nuniform mat4 uModel, uView, uProjection;\nuniform mat3 uNormalMatrix;';
const PLACE = '  gl_Position = uProjection * uView * uModel * vec4(position, 1.0);';

const vertexShader = (...body: string[]): string =>
  lines('#version 300 es', '', MESH, '', 'out vec3 vPosition, vNormal;', '', 'void main() {', ...body, PLACE, '}');

export const VERTEX = vertexShader(
  '  vPosition = (uModel * vec4(position, 1.0)).xyz;',
  '  vNormal = uNormalMatrix * normal;',
);

const LIGHTING =
  'uniform vec3 uEye, uLightPosition;\nuniform vec3 uLightColor, uAmbient;\nuniform vec3 uKa, uKd, uKs;\nuniform float uShininess;';

const fragmentShader = (inputs: string[], ...body: string[]): string =>
  lines(
    '#version 300 es',
    'precision highp float;',
    '',
    ...inputs,
    '',
    'out vec4 fragColor;',
    '',
    'void main() {',
    ...body,
    '}',
  );

const lit = (extra: string[], ...body: string[]): Answer => ({
  fragment: fragmentShader(['in vec3 vPosition, vNormal;', LIGHTING, ...extra], ...body),
});

const N_AND_L = ['  vec3 n = normalize(vNormal);', '  vec3 l = normalize(uLightPosition - vPosition);'];
const V = '  vec3 v = normalize(uEye - vPosition);';
const AMBIENT = '  vec3 ambient = uKa * uAmbient;';
const DIFFUSE = '  vec3 diffuse = uKd * uLightColor * max(dot(n, l), 0.0);';
const H = '  vec3 h = normalize(l + v);';
const power = (cosine: string): string => `  float f = dot(n, l) > 0.0 ? pow(max(${cosine}, 0.0), uShininess) : 0.0;`;
const SPECULAR = '  vec3 specular = uKs * uLightColor * f;';
const color = (sum: string): string => `  fragColor = vec4(${sum}, 1.0);`;
const ALL = color('ambient + diffuse + specular');

const MATTE = [...N_AND_L, AMBIENT, DIFFUSE];
const BLINN = [...MATTE, V, H, power('dot(n, h)'), SPECULAR];
const A = [
  '  float d = distance(uLightPosition, vPosition);',
  '  float A = 1.0 / dot(uAttenuation, vec3(1.0, d, d * d));',
];

const BANDS = ['uniform float uBands;'];
const FALLOFF = ['uniform vec3 uAttenuation; // constant, linear, quadratic'];
const CONE = [
  ...FALLOFF,
  'uniform vec3 uSpotDirection; // of unit length',
  'uniform float uSpotCutoff;   // degrees',
  'uniform float uSpotExponent;',
];

const withoutHighlight = (todo: string): Answer =>
  lit([], ...MATTE, '', `  // ${todo}`, '  vec3 specular = vec3(0.0);', '', ALL);

const perVertex = (...body: string[]): Answer => ({
  vertex: lines(
    '#version 300 es',
    '',
    MESH,
    LIGHTING,
    '',
    'out vec3 vColor;',
    '',
    'void main() {',
    ...body,
    PLACE,
    '}',
  ),
  fragment: fragmentShader(['in vec3 vColor;'], color('vColor')),
});

export const BLANK = lit([], '  // Your code goes here.', color('uKd'));

export const SOURCES: Record<TaskName, { starter: Answer; reference: Answer }> = {
  diffuse: {
    starter: lit([], '  // Find n and l, and then the ambient and diffuse terms.', '', color('uKd')),
    reference: lit([], ...MATTE, color('ambient + diffuse')),
  },
  phong: {
    starter: withoutHighlight("Find v and r, and then Phong's highlight."),
    reference: lit([], ...MATTE, V, '  vec3 r = reflect(-l, n);', power('dot(r, v)'), SPECULAR, ALL),
  },
  blinn: {
    starter: withoutHighlight("Find v and h, and then Blinn's highlight."),
    reference: lit([], ...BLINN, ALL),
  },
  toon: {
    starter: lit(BANDS, '  // Cut the diffuse term into bands, and harden the highlight.', ...BLINN, ALL),
    reference: lit(
      BANDS,
      ...[...N_AND_L, AMBIENT, '  vec3 diffuse = uKd * uLightColor * ceil(max(dot(n, l), 0.0) * uBands) / uBands;'],
      ...[V, H, power('dot(n, h)'), '  vec3 specular = uKs * uLightColor * step(0.5, f);', ALL],
    ),
  },
  normals: {
    starter: {
      ...lit([], ...BLINN, ALL),
      vertex: vertexShader(
        '  vPosition = (uModel * vec4(position, 1.0)).xyz;',
        '  // Take the normal to the world too.',
        '  vNormal = normal;',
      ),
    },
    reference: { ...lit([], ...BLINN, ALL), vertex: VERTEX },
  },
  gouraud: {
    starter: perVertex("  // Evaluate Blinn's model here, in the world.", '  vColor = uKd;'),
    reference: perVertex(
      '  vec3 vPosition = (uModel * vec4(position, 1.0)).xyz;',
      '  vec3 vNormal = uNormalMatrix * normal;',
      ...BLINN,
      '  vColor = ambient + diffuse + specular;',
    ),
  },
  attenuation: {
    starter: lit(FALLOFF, ...BLINN, '', '  // Let the light fade with its distance.', ALL),
    reference: lit(FALLOFF, ...BLINN, ...A, color('ambient + A * (diffuse + specular)')),
  },
  spot: {
    starter: lit(
      CONE,
      ...BLINN,
      ...A,
      '',
      '  // Keep the light within its cone.',
      '  float S = 1.0;',
      '',
      color('ambient + A * S * (diffuse + specular)'),
    ),
    reference: lit(
      CONE,
      ...BLINN,
      ...A,
      '  float c = dot(-l, uSpotDirection);',
      '  float S = c >= cos(radians(uSpotCutoff)) ? pow(max(c, 0.0), uSpotExponent) : 0.0;',
      color('ambient + A * S * (diffuse + specular)'),
    ),
  },
};
