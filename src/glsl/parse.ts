import type { AstNode } from '@shaderfrog/glsl-parser/ast/index.js';
import { parse } from '@shaderfrog/glsl-parser/parser/parser.js';
import { refuse } from './error';
import { preprocess, type Preprocessed } from './preprocess';
import { checkBrackets, refuseSyntax } from './syntax';
import type { Token } from './tokens';

export type Node<Type extends AstNode['type'] = AstNode['type']> = Extract<AstNode, { type: Type }>;

/** The first and the last token of something, by their places in `tokens`. */
export type Span = readonly [first: number, last: number];

/** Read a name from `tokens`: those in the tree are disguised. */
export interface Shader extends Preprocessed {
  program: Node[];
}

// The parser is given one token to a line, so that its line numbers count tokens.

export function firstOf(node: Node): number {
  while (node.type === 'binary') node = node.left;
  return node.location!.start.line - 1;
}

export function lastOf(node: Node): number {
  while (node.type === 'binary') node = node.right;
  const { line, column } = node.location!.end;
  return line - (column === 1 ? 2 : 1);
}

export const spanOf = (node: Node): Span => [firstOf(node), lastOf(node)];

export const isWithin = (at: number, [first, last]: Span): boolean => at >= first && at <= last;

function explain(error: unknown, tokens: Token[]): never {
  if (error instanceof RangeError) refuse(undefined, 'The code is nested too deeply.');
  const { location, message } = error as Error & { location?: { start: { line: number } } };
  if (location) refuseSyntax(tokens, location.start.line - 1);
  const start = tokens.find(({ text }) => text === 'switch');
  refuse(start, message.includes('switch') ? 'A switch must start with a case.' : 'The code cannot be read.');
}

/** Reads untrusted GLSL, or throws a `GlslError`. */
export function parseGlsl(source: string): Shader {
  const preprocessed = preprocess(source);
  checkBrackets(preprocessed.tokens);
  // Drivers let a ";" follow a function, and the parser does not.
  let depth = 0;
  let inFunction = false;
  const tokens = preprocessed.tokens.filter(({ text }, i, all) => {
    if (text === '{' && depth++ === 0) inFunction = all[i - 1]?.text === ')';
    if (text === '}') depth--;
    const before = all[i - 1]?.text ?? ';';
    return !(text === ';' && depth === 0 && (before === ';' || (before === '}' && inFunction)));
  });
  // The parser trips over names such as `constructor`, and over the keywords of later versions.
  const text = tokens.map((token) => `${token.kind === 'name' ? 'x_' : ''}${token.text}\n`).join('');
  try {
    const program = text ? parse(text, { quiet: true, includeLocation: true }).program : [];
    return { ...preprocessed, tokens, program };
  } catch (error) {
    return explain(error, tokens);
  }
}
