import { constantOf } from './constants';
import { quote, refuse } from './error';
import { MAX_TOKENS } from './limits';
import { Macros, tooManyTokens } from './macros';
import { checkToken, tokenize, type Token } from './tokens';

export interface Preprocessed {
  tokens: Token[];
  /** What follows `#version`, such as `300 es`. */
  version?: { text: string; line: number };
  /** Whether that is a version of desktop GLSL. */
  desktop: boolean;
}

/** An `#if` that is still open. It is `waiting` until one of its branches is taken. */
interface Condition {
  at: Token;
  state: 'waiting' | 'taken' | 'over';
}

function holds(at: Token, kind: string, tokens: Token[], macros: Macros): boolean {
  if (kind.endsWith('def')) {
    return macros.has((tokens[0] ?? refuse(at, `#${kind} needs a name.`)).text) === (kind === 'ifdef');
  }
  const plain: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    if (tokens[i].text !== 'defined') plain.push(tokens[i]);
    else {
      const bracket = Number(tokens[i + 1]?.text === '(');
      plain.push({ ...at, kind: 'number', text: macros.has(tokens[i + 1 + bracket]?.text) ? '1' : '0' });
      i += 1 + 2 * bracket;
    }
  }
  return Boolean(constantOf(macros.expand(plain), () => 0) ?? refuse(at, `#${kind} needs whole-number arithmetic.`));
}

/** Carries out every directive, within limits, so that none reaches the driver. Tokens keep the author's lines. */
export function preprocess(source: string): Preprocessed {
  const result: Preprocessed = { tokens: [], desktop: false };
  const macros = new Macros();
  const predefine = (text: string): void => tokenize(text).forEach((line) => macros.define(line[0], line));
  predefine('GL_ES 1\nGL_FRAGMENT_PRECISION_HIGH 1\n__VERSION__ 300\n__FILE__ 0');

  const open: Condition[] = [];
  const isLive = (): boolean => (open.at(-1)?.state ?? 'taken') === 'taken';
  let run: Token[][] = [];

  function flush(): void {
    for (const token of macros.expand(run.flat())) {
      checkToken(token);
      if (result.tokens.push(token) > MAX_TOKENS) tooManyTokens(token);
    }
    run = [];
  }

  function branch(at: Token, kind: string, rest: Token[]): void {
    if (kind.startsWith('if')) open.push({ at, state: isLive() ? 'waiting' : 'over' });
    const last = open.at(-1) ?? refuse(at, `This #${kind} has no #if.`);
    if (kind === 'endif') open.pop();
    else if (last.state !== 'waiting') last.state = 'over';
    else if (kind === 'else' || holds(at, kind, rest, macros)) last.state = 'taken';
  }

  function obey(at: Token, kind: string, rest: Token[]): void {
    const text = rest.map((token) => token.text).join(' ');
    if (kind === 'define') macros.define(at, rest);
    else if (kind === 'undef') macros.remove(text);
    else if (kind === 'error') refuse(at, `#error ${quote(text)}`);
    else if (kind === 'version') {
      result.version = { text, line: at.line };
      result.desktop = /^(1[1-5]0|330|4[0-6]0)( core| compatibility)?$/.test(text);
      if (result.desktop) {
        macros.remove('GL_ES');
        predefine(`__VERSION__ ${rest[0].text}`);
      }
    } else if (!['', 'pragma', 'line', 'extension'].includes(kind)) {
      refuse(at, `GLSL has no directive ${quote(`#${kind}`)}.`);
    }
  }

  for (const line of tokenize(source)) {
    if (line[0].text !== '#') {
      if (isLive()) run.push(line);
      continue;
    }
    flush();
    const [at, kind, rest] = [line[0], line[1]?.text ?? '', line.slice(2)];
    if (/^(if|ifn?def|elif|else|endif)$/.test(kind)) branch(at, kind, rest);
    else if (isLive()) obey(at, kind, rest);
  }
  flush();
  if (open.length > 0) refuse(open.at(-1)!.at, 'This #if has no #endif.');
  return result;
}
