import type { CustomModel } from '../../scene/types';
import { analyse, qualifiersOf } from '../analyse';
import type { Analysis, Routine } from '../analysis';
import { refuseConversions } from '../desktop';
import { quote, refuse } from '../error';
import { checkExpansion } from '../expansion';
import { MAX_PARAMETERS } from '../limits';
import { firstOf, parseGlsl, type Span } from '../parse';
import { isName, SAMPLER_TYPE } from '../tokens';

/** The GLSL type of each of a model's parameters. */
export type ParameterTypes = ReadonlyMap<string, 'float' | 'bool' | 'vec3'>;

export const parameterTypes = ({ parameters = {} }: CustomModel): ParameterTypes =>
  new Map(
    Object.entries(parameters).map(([name, { value }]) => [
      name,
      typeof value === 'number' ? 'float' : typeof value === 'boolean' ? 'bool' : 'vec3',
    ]),
  );

export interface CheckedModel extends Analysis {
  parameters: ParameterTypes;
  entry: Routine;
  sizeOf: (span: Span) => number;
}

const MATERIAL = { kd: 'vec3', ks: 'vec3', shininess: 'float', roughness: 'float', tangent: 'vec3', bitangent: 'vec3' };
const LOBE = { result: 'float', parameters: ['float', 'float'], outputs: [] };
const OUTSIDE = /^(uniform|layout|invariant|centroid|flat|smooth|discard)$/;

const outside = (word: string): string =>
  `A model cannot use ${quote(word)}. It reads its arguments, the material and its parameters, and returns a colour.`;

/** Reads the GLSL of a model, which may use its parameters, the material and `lobe`, and nothing else. */
export function readModel(source: string, parameters: ParameterTypes): Analysis {
  if (parameters.size > MAX_PARAMETERS) refuse(undefined, `A model may have ${MAX_PARAMETERS} parameters at most.`);
  for (const name of parameters.keys()) {
    if (!isName(name)) refuse(undefined, `A parameter cannot be called ${quote(name)}.`);
  }
  const shader = parseGlsl(source);
  for (const token of shader.tokens) {
    const { text } = token;
    if (OUTSIDE.test(text) || SAMPLER_TYPE.test(text) || text.startsWith('gl_')) refuse(token, outside(text));
  }
  const variables = new Map<string, string>([...Object.entries(MATERIAL), ...parameters]);
  return analyse(shader, { variables, functions: new Map([['lobe', [LOBE]]]) });
}

function checkGlobals({ program, tokens }: Analysis): void {
  for (const node of program) {
    if (node.type !== 'declaration_statement') continue;
    const { declaration } = node;
    const at = tokens[firstOf(node)];
    if (declaration.type === 'qualifier_declarator') refuse(at, outside(at.text));
    if (declaration.type !== 'declarator_list') continue;
    const word = qualifiersOf(declaration.specified_type.qualifiers).find((one) => /^(in|out|inout)$/.test(one));
    if (word) refuse(at, outside(word));
  }
}

/** The function with this name and this many `vec3` arguments, which returns a `vec3`. */
export const findEntry = ({ meanings }: Analysis, name: string, count: number): Routine | undefined =>
  [...meanings.values()].find(
    (one): one is Routine =>
      one.kind === 'function' &&
      one.name === name &&
      Boolean(one.body) &&
      one.outputs.length === 0 &&
      [one.result, ...one.parameters].join() ===
        Array(count + 1)
          .fill('vec3')
          .join(),
  );

/** Throws a `GlslError` unless the source is safe to compile, once its loops have a budget. */
export function checkModel(source: string, parameters: ParameterTypes): CheckedModel {
  const analysis = readModel(source, parameters);
  const { tokens, meanings, writes, desktop } = analysis;
  checkGlobals(analysis);
  for (const at of writes) {
    if (meanings.get(at)?.origin === 'author') continue;
    refuse(tokens[at], `${quote(tokens[at].text)} can only be read. Copy it to a variable of your own.`);
  }
  if (!desktop) refuseConversions(analysis);
  const sizeOf = checkExpansion(analysis);
  const entry =
    findEntry(analysis, 'reflection', 3) ??
    refuse(
      tokens.find(({ text }) => text === 'reflection'),
      'A model must define vec3 reflection(vec3 n, vec3 l, vec3 v).',
    );
  return { ...analysis, parameters, entry, sizeOf };
}
