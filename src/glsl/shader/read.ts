import { suggest } from '../../scene/messages';
import { analyse, qualifiersOf } from '../analyse';
import type { Analysis, Routine } from '../analysis';
import { refuseConversions } from '../desktop';
import { quote, refuse } from '../error';
import { checkExpansion } from '../expansion';
import { firstOf, parseGlsl, spanOf, type Span } from '../parse';
import { preprocess } from '../preprocess';
import type { Token } from '../tokens';
import type { Type } from '../types';
import { adviseOn, checkDialect } from './advice';
import { ATTRIBUTES, BUILT_IN, UNIFORMS, type Stage } from './inputs';

/** A global that is declared `in`, `out` or `uniform`. */
export interface Port {
  way: string;
  token: Token;
  type: Type;
  isUsed: boolean;
  /** Its declaration's qualifiers, less any precision. */
  qualifiers: Span[];
}

/** A learner's whole shader, known to be safe to compile once its loops have a budget. */
export interface ReadShader extends Analysis {
  stage: Stage;
  ports: Port[];
  main: Routine;
  sizeOf: (span: Span) => number;
}

const DERIVATIVE = ['float', 'vec2', 'vec3', 'vec4'].map((type) => ({ result: type, parameters: [type], outputs: [] }));
const FUNCTIONS = new Map(['dFdx', 'dFdy', 'fwidth'].map((name) => [name, DERIVATIVE]));

function portsOf({ program, tokens, meanings }: Analysis): Port[] {
  const named = [...meanings.values()];
  return program.flatMap((node) => {
    if (node.type !== 'declaration_statement' || node.declaration.type !== 'declarator_list') return [];
    const { specified_type, declarations } = node.declaration;
    const way = qualifiersOf(specified_type.qualifiers).find((word) => /^(in|out|uniform)$/.test(word));
    const qualifiers = (specified_type.qualifiers ?? []).map(spanOf).filter(([at]) => !tokens[at].text.endsWith('p'));
    return (way ? declarations : []).map(({ identifier }) => {
      const meaning = meanings.get(firstOf(identifier))!;
      const isUsed = named.indexOf(meaning) !== named.lastIndexOf(meaning);
      return {
        way: way!,
        token: tokens[firstOf(identifier)],
        type: (meaning as { type: Type }).type,
        isUsed,
        qualifiers,
      };
    });
  });
}

/** Refuses a port that is used and that nothing supplies. `source` starts the sentence that says so. */
export function checkPorts(ports: Port[], way: string, supplied: Record<string, Type>, source: string): void {
  for (const { token, type } of ports.filter((port) => port.way === way && port.isUsed)) {
    const names = Object.keys(supplied);
    if (!names.includes(token.text)) {
      refuse(token, `${source} ${quote(token.text)}${names.length ? `; ${suggest(token.text, names)}` : '.'}`);
    }
    const wanted = supplied[token.text];
    if (wanted !== type) refuse(token, `${quote(token.text)} comes as a ${wanted}, and is declared here as a ${type}.`);
  }
}

/** Throws a `GlslError`, with the learner's line, for a shader that is refused. */
export function readShader(source: string, stage: Stage): ReadShader {
  const plain = preprocess(source);
  checkDialect(plain, stage);
  let analysis: Analysis;
  try {
    analysis = analyse(parseGlsl(source), {
      variables: new Map(Object.entries(BUILT_IN[stage])),
      functions: FUNCTIONS,
    });
  } catch (error) {
    throw adviseOn(error, plain, stage);
  }
  refuseConversions(analysis);
  const sizeOf = checkExpansion(analysis);
  const end = analysis.tokens.at(-1);
  const main =
    [...analysis.meanings.values()].find(
      (one): one is Routine =>
        one.kind === 'function' && one.name === 'main' && one.result === 'void' && !one.parameters.length && !!one.body,
    ) ?? refuse(end, 'A shader needs a function "void main()".');

  const ports = portsOf(analysis);
  checkPorts(ports, 'uniform', UNIFORMS, 'There is no uniform');
  if (stage === 'vertex') checkPorts(ports, 'in', ATTRIBUTES, 'There is no attribute');
  else {
    const [color, extra] = ports.filter(({ way }) => way === 'out');
    if (!color || extra || !/^vec[34]$/.test(color.type!)) {
      refuse(
        (extra ?? color)?.token ?? end,
        'A fragment shader needs one output for its colour, such as "out vec4 fragColor;".',
      );
    }
  }
  return { ...analysis, stage, ports, main, sizeOf };
}
