// Answers to the tasks as different learners might write them, right and wrong.
import type { Answer, MistakeId, TaskName } from 'react-lighting-widgets/exercises';

const UNIFORMS = `
uniform mat4 uModel, uView, uProjection;
uniform mat3 uNormalMatrix;
uniform vec3 uEye, uLightPosition, uLightColor, uAmbient, uKa, uKd, uKs, uAttenuation, uSpotDirection;
uniform float uShininess, uBands, uSpotCutoff, uSpotExponent;`;

const vertexOf = (...parts: string[]) => `#version 300 es\nin vec3 position, normal;${UNIFORMS}\n${parts.join('\n')}\n`;
const fragmentOf = (...parts: string[]) =>
  `#version 300 es\nprecision mediump float;${UNIFORMS}\n${parts.join('\n')}\n`;

/** One style: the code that finds the point and its normal, and a function `shade` of them. */
interface Style {
  place: string;
  shade(task: TaskName): string;
}

const fades = (task: TaskName) => task === 'attenuation' || task === 'spot';

export const STYLES = {
  /** One line for each symbol, in the world. */
  textbook: {
    place: `vec3 P = (uModel * vec4(position, 1.0)).xyz;
  vec3 N = uNormalMatrix * normal;
  gl_Position = uProjection * uView * vec4(uModel * vec4(position, 1.0));`,
    shade: (task) => `vec3 shade(vec3 p, vec3 facing) {
  vec3 n = normalize(facing);
  vec3 l = normalize(uLightPosition - p);
  vec3 v = normalize(uEye - p);
  vec3 h = normalize(l + v);
  vec3 r = reflect(-l, n);
  float lambert = max(dot(n, l), 0.0);
  float f = pow(max(${task === 'phong' ? 'dot(r, v)' : 'dot(n, h)'}, 0.0), uShininess);
  if (dot(n, l) <= 0.0) f = 0.0;
  ${task === 'toon' ? 'lambert = ceil(lambert * uBands) / uBands; f = step(0.5, f);' : ''}
  float d = distance(uLightPosition, p);
  float A = ${fades(task) ? '1.0 / (uAttenuation.x + uAttenuation.y * d + uAttenuation.z * d * d)' : '1.0'};
  float c = dot(-l, uSpotDirection);
  float S = ${task === 'spot' ? 'c > cos(radians(uSpotCutoff)) ? pow(c, uSpotExponent) : 0.0' : '1.0'};
  return uKa * uAmbient + A * S * uLightColor * (uKd * lambert${task === 'diffuse' ? '' : ' + uKs * f'});
}`,
  },
  /** As old OpenGL does it: in eye space, with early returns, and the normal normalised at the vertex. */
  eye: {
    place: `mat4 modelView = uView * uModel;
  vec3 P = vec3(modelView * vec4(position, 1));
  vec3 N = normalize(transpose(inverse(mat3(modelView))) * normal);
  gl_Position = uProjection * modelView * vec4(position, 1);`,
    shade: (task) => `vec3 shade(vec3 pos, vec3 norm) {
  vec3 colour = uAmbient * uKa;
  vec3 lamp = (uView * vec4(uLightPosition, 1)).xyz;
  vec3 N = normalize(norm), L = normalize(lamp - pos), E = normalize(-pos);
  float dist = length(lamp - pos), gain = 1.;
  ${fades(task) ? 'gain /= dot(uAttenuation, vec3(1, dist, dist * dist));' : ''}
  ${task === 'spot' ? 'float along = dot(mat3(uView) * uSpotDirection, -L);\n  gain *= degrees(acos(min(along, 1.))) < uSpotCutoff ? pow(along, uSpotExponent) : 0.;' : ''}
  float Kd = dot(L, N);
  colour += gain * uKd * uLightColor * ${task === 'toon' ? 'ceil(uBands * max(0., Kd)) / uBands' : 'max(0., Kd)'};
  if (Kd < 0.) return colour;
  vec3 R = normalize(2. * Kd * N - L), H = normalize(E + L);
  float Ks = pow(max(0., ${task === 'phong' ? 'dot(E, R)' : 'dot(H, N)'}), uShininess);
  ${task === 'diffuse' ? '' : `colour += gain * uKs * uLightColor * ${task === 'toon' ? 'float(Ks > .5)' : 'Ks'};`}
  return colour;
}`,
  },
  /** With macros, a struct, helpers and a loop over the channels. */
  ornate: {
    place: `vec4 world = uModel * vec4(position, 1.0);
  vec3 P = world.xyz / world.w, N = normal * inverse(mat3(uModel));
  gl_Position = (uProjection * uView) * world;`,
    shade: (task) => `#define SATURATE(x) clamp(x, 0.0, 1.0)
const float DEGREE = 3.14159265 / pow(180.0, 1.0);
struct Ray { vec3 way; float size; };
Ray between(vec3 from, vec3 to) { float size = sqrt(dot(to - from, to - from)); return Ray((to - from) / size, size); }
vec3 shade(vec3 here, vec3 up) {
  up *= inversesqrt(dot(up, up));
  Ray light = between(here, uLightPosition), eye = between(here, uEye);
  float matte = SATURATE(dot(up, light.way));
  float near = ${task === 'phong' ? 'dot(reflect(-eye.way, up), light.way)' : 'dot(up, light.way + eye.way) / length(light.way + eye.way)'};
  float gloss = ${task === 'diffuse' ? '0.0' : 'sign(matte) * exp2(uShininess * log2(max(near, 1e-9)))'};
  ${task === 'toon' ? 'matte = -floor(-matte * uBands) / uBands;\n  gloss = gloss < 0.5 ? 0.0 : 1.0;' : ''}
  float dim = uAttenuation[0] + light.size * (uAttenuation[1] + light.size * uAttenuation[2]);
  float axis = SATURATE(-dot(light.way, uSpotDirection));
  float cone = ${task === 'spot' ? 'step(cos(uSpotCutoff * DEGREE), axis) * pow(axis, uSpotExponent)' : '1.0'};
  vec3 sum;
  for (int k = 0; k < 3; k++) sum[k] = uKa[k] * uAmbient[k] + cone / dim * uLightColor[k] * (uKd[k] * matte + uKs[k] * gloss);
  return SATURATE(sum);
}`,
  },
} satisfies Record<string, Style>;

export type StyleName = keyof typeof STYLES;

/** Pairs of what to find and what to put in its place. */
export type Edits = readonly string[];

/** An answer in one style, with some edits. An edit that finds nothing is an error. */
export function answerTo(task: TaskName, style: StyleName, edits: Edits = [], perVertex = task === 'gouraud'): Answer {
  let code = `${STYLES[style].place}\0${STYLES[style].shade(task)}`;
  for (let i = 0; i < edits.length; i += 2) {
    if (!code.includes(edits[i])) throw new Error(`The ${style} answer to ${task} has no "${edits[i]}".`);
    code = code.replace(edits[i], edits[i + 1]);
  }
  const [place, shade] = code.split('\0');
  return perVertex
    ? {
        vertex: vertexOf('out vec3 lit;', shade, `void main() {\n  ${place}\n  lit = shade(P, N);\n}`),
        fragment: fragmentOf('in vec3 lit;', 'out vec4 result;', 'void main() { result = vec4(lit, 1.0); }'),
      }
    : {
        vertex: vertexOf('out vec3 a, b;', `void main() {\n  ${place}\n  a = P;\n  b = N;\n}`),
        fragment: fragmentOf(
          'in vec3 a, b;',
          'layout(location = 0) out vec4 o;',
          shade,
          'void main() { o = vec4(shade(a, b), 1.0); }',
        ),
      };
}

const NORMAL = { textbook: 'uNormalMatrix * normal', eye: 'transpose(inverse(mat3(modelView))) * normal' };

/** For each mistake: a task that shows it, and how to make it in the textbook style and in the eye style. */
export const SLIPS: Record<MistakeId, [task: TaskName, textbook: Edits, eye: Edits]> = {
  'normal-not-unit': ['blinn', ['normalize(facing)', 'facing'], ['normalize(norm)', 'norm']],
  'light-not-unit': [
    'blinn',
    ['normalize(uLightPosition - p)', 'uLightPosition - p'],
    ['normalize(lamp - pos)', 'lamp - pos'],
  ],
  'view-not-unit': ['phong', ['normalize(uEye - p)', 'uEye - p'], ['normalize(-pos)', '-pos']],
  'halfway-not-unit': ['blinn', ['normalize(l + v)', 'l + v'], ['normalize(E + L)', '(E + L) / 2.']],
  'light-reversed': [
    'diffuse',
    ['uLightPosition - p', 'p - uLightPosition'],
    ['normalize(lamp - pos)', '-normalize(lamp - pos)'],
  ],
  'view-reversed': ['blinn', ['uEye - p', 'p - uEye'], ['normalize(-pos)', 'normalize(pos)']],
  'reflection-reversed': ['phong', ['reflect(-l', 'reflect(l'], ['2. * Kd * N - L', 'L - 2. * Kd * N']],
  'position-as-direction': [
    'attenuation',
    ['uLightPosition - p', 'uLightPosition'],
    ['normalize(lamp - pos)', 'normalize(mat3(uView) * uLightPosition)'],
  ],
  'diffuse-not-clamped': ['diffuse', ['max(dot(n, l), 0.0)', 'dot(n, l)'], ['max(0., Kd)', 'Kd']],
  'highlight-behind': ['phong', ['if (dot(n, l) <= 0.0) f = 0.0;', ''], ['if (Kd < 0.) return colour;', '']],
  'undefined-pow': [
    'phong',
    ['max(dot(r, v), 0.0)', 'dot(r, v)'],
    ['pow(max(0., dot(E, R)), uShininess)', 'max(0., pow(dot(E, R), uShininess))'],
  ],
  'other-highlight': ['blinn', ['dot(n, h)', 'dot(r, v)'], ['dot(H, N)', 'dot(R, E)']],
  'no-exponent': ['blinn', ['pow(max(dot(n, h), 0.0), uShininess)', 'max(dot(n, h), 0.0)'], [', uShininess)', ', 1.)']],
  'no-ambient': ['blinn', ['uKa * uAmbient + ', ''], ['uAmbient * uKa', 'vec3(0)']],
  'no-specular': ['phong', [' + uKs * f', ''], ['if (Kd < 0.) return', 'return']],
  'highlight-tinted': [
    'phong',
    ['(uKd * lambert + uKs * f)', 'uKd * (lambert + uKs * f)'],
    ['gain * uKs', 'gain * uKd * uKs'],
  ],
  'normal-by-model-matrix': [
    'normals',
    [NORMAL.textbook, 'mat3(uModel) * normal'],
    [NORMAL.eye, 'vec3(modelView * vec4(normal, 0))'],
  ],
  'normal-not-transformed': ['normals', [NORMAL.textbook, 'normal'], [NORMAL.eye, 'mat3(uView) * normal']],
  'normal-translated': [
    'normals',
    [NORMAL.textbook, '(uModel * vec4(normal, 1.0)).xyz'],
    [NORMAL.eye, 'vec3(modelView * vec4(normal, 1))'],
  ],
  'mixed-spaces': [
    'blinn',
    [NORMAL.textbook, `mat3(uView) * ${NORMAL.textbook}`],
    ['(uView * vec4(uLightPosition, 1)).xyz', 'uLightPosition'],
  ],
  'wrong-interpolation': ['gouraud', [], []],
  'ambient-attenuated': [
    'attenuation',
    ['uKa * uAmbient', 'A * uKa * uAmbient'],
    ['float Kd =', 'colour *= gain;\n  float Kd ='],
  ],
  'no-attenuation': ['attenuation', ['A * S', 'S'], ['gain /= dot', 'dist = dot']],
  'angle-against-cosine': [
    'spot',
    ['cos(radians(uSpotCutoff))', 'radians(uSpotCutoff)'],
    ['degrees(acos(min(along, 1.))) <', 'along >'],
  ],
  'degrees-for-radians': [
    'spot',
    ['radians(uSpotCutoff)', 'uSpotCutoff'],
    ['degrees(acos(min(along, 1.)))', 'acos(min(along, 1.))'],
  ],
};

export function wrongAnswer(id: MistakeId, style: 'textbook' | 'eye' = 'textbook'): { task: TaskName; answer: Answer } {
  const [task, textbook, eye] = SLIPS[id];
  return { task, answer: answerTo(task, style, style === 'eye' ? eye : textbook, false) };
}
