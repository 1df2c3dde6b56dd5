import { suggest } from '../../scene/messages';
import { GlslError, quote, refuse } from '../error';
import type { Preprocessed } from '../preprocess';
import { ATTRIBUTES, UNIFORMS, type Stage } from './inputs';

// Plain words for what most often keeps a first shader from compiling.

const OUTPUT = 'Declare "out vec4 fragColor;" above main, and write to that.';

const RETIRED = new Map([
  ['gl_FragColor', OUTPUT],
  ['gl_FragData', OUTPUT],
  ['varying', 'Write "out" in the vertex shader, and "in" in the fragment shader.'],
  ['attribute', 'Write "in".'],
  ['gl_Vertex', 'Declare "in vec3 position;".'],
  ['gl_Normal', 'Declare "in vec3 normal;".'],
  ['gl_NormalMatrix', 'Declare "uniform mat3 uNormalMatrix;".'],
  ['gl_ModelViewMatrix', 'Use uView * uModel.'],
  ['gl_ProjectionMatrix', 'Use uProjection.'],
  ['gl_ModelViewProjectionMatrix', 'Use uProjection * uView * uModel.'],
]);

const FLOATING = /^(float|vec[2-4]|mat[2-4](x[2-4])?)$/;
const PRECISION = /^(low|medium|high)p$/;

function checkPrecision({ tokens }: Preprocessed): void {
  for (const [at, token] of tokens.entries()) {
    if (token.text === 'precision' && tokens[at + 2]?.text === 'float') return;
    if (FLOATING.test(token.text) && tokens[at + 1]?.kind === 'name' && !PRECISION.test(tokens[at - 1]?.text)) {
      refuse(token, 'A fragment shader must choose a precision. Put "precision highp float;" below #version.');
    }
  }
}

/** Refuses the habits of older GLSL, and of desktop GLSL. */
export function checkDialect(source: Preprocessed, stage: Stage): void {
  const { tokens, version } = source;
  for (const token of tokens) {
    const advice = RETIRED.get(token.text);
    if (advice)
      refuse(token, `${quote(token.text)} belongs to an older GLSL, and is gone from GLSL ES 3.00. ${advice}`);
    if (token.text.startsWith('lw_')) refuse(token, 'Names that start with "lw_" are taken. Choose another.');
  }
  if (version?.text !== '300 es' || version.line > (tokens[0]?.line ?? Infinity)) {
    refuse({ line: version?.line ?? 1 }, 'The first line must be "#version 300 es".');
  }
  if (stage === 'fragment') checkPrecision(source);
}

/** Adds the likely remedy to an error about a name that is not declared. */
export function adviseOn(error: unknown, { tokens }: Preprocessed, stage: Stage): unknown {
  const name = error instanceof GlslError && /^"(\w+)" is not declared/.exec(error.problem.message)?.[1];
  if (!name) return error;
  const { line, message } = (error as GlslError).problem;
  const add = (advice: string): GlslError => new GlslError({ line, message: `${message} ${advice}` });
  if (Object.hasOwn(UNIFORMS, name)) return add(`Add "uniform ${UNIFORMS[name]} ${name};" above main.`);
  if (stage === 'vertex' && Object.hasOwn(ATTRIBUTES, name)) return add(`Add "in vec3 ${name};" above main.`);
  const own = tokens.filter(
    ({ kind, text }) => kind === 'name' && text !== name && text.length > 2 && text.length < 40,
  );
  const remedy =
    name.length > 2 ? suggest(name, [...new Set(own.map(({ text }) => text)), ...Object.keys(UNIFORMS)]) : '';
  return remedy.startsWith('did') ? add(`D${remedy.slice(1)}`) : error;
}
