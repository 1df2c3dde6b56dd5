import { quote, refuse } from './error';
import { MAX_NESTING } from './limits';
import type { Token } from './tokens';

// The parser often reports only the start of the statement that it could not read. These checks find the place.

const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

export function checkBrackets(tokens: Token[]): void {
  const open: Token[] = [];
  const unclosed = (token: Token): never => refuse(token, `This "${token.text}" is never closed.`);
  for (const token of tokens) {
    if (token.kind !== 'sign') continue;
    if (CLOSING[token.text] && open.push(token) > MAX_NESTING) {
      refuse(token, `Brackets are nested past the limit of ${MAX_NESTING}.`);
    }
    if (!')]}'.includes(token.text)) continue;
    const last = open.pop();
    if (last && CLOSING[last.text] === token.text) continue;
    if (last && last.text !== '{') unclosed(last);
    refuse(token, `This "${token.text}" closes nothing.`);
  }
  if (open.length > 0) unclosed(open.at(-1)!);
}

const STARTS_OPERAND = /^([-+!~(]|\+\+|--)$/;
const STATEMENT_WORD = /^(if|else|for|while|do|switch|case|default|return|break|continue|discard)$/;

/** The first token from `start` on that cannot follow the one before it. */
function firstClash(tokens: Token[], start: number): number | undefined {
  /** For each open bracket, whether it follows a word such as `if`. */
  const heads: boolean[] = [];
  let closedHead = false;
  for (let at = 1; at < tokens.length; at++) {
    const [earlier, before, token] = [tokens[at - 2]?.text ?? ';', tokens[at - 1], tokens[at]];
    if (before.text === '(') heads.push(/^(if|for|while|switch|layout)$/.test(earlier));
    if (before.text === ')') closedHead = heads.pop()!;
    if (at < start) continue;

    const isOperator = before.kind === 'sign' && !/^([()[\]{};:]|\+\+|--)$/.test(before.text);
    const endsValue =
      before.kind === 'name' ||
      before.kind === 'number' ||
      /^(\]|true|false|break|continue)$/.test(before.text) ||
      (before.text === ')' && !closedHead);
    // `Pair a` and `float[2] a` declare something.
    const mayDeclare =
      token.kind === 'name' &&
      token.line === before.line &&
      (before.text === ']' || (before.kind === 'name' && /^([;{}(,]|const|in|out|inout)$/.test(earlier)));
    if (isOperator && (token.kind === 'sign' ? !STARTS_OPERAND.test(token.text) : STATEMENT_WORD.test(token.text)))
      return at;
    if (endsValue && (token.text === '}' || (token.kind !== 'sign' && !mayDeclare))) return at;
  }
}

/** Throws the error for code that the parser read no further than the token at `stop`. */
export function refuseSyntax(tokens: Token[], stop: number): never {
  const clash = firstClash(tokens, stop);
  const at = clash ?? stop;
  const [before, token] = [tokens[at - 1], tokens[at]];
  if (!token) refuse(before, 'The code ends too soon.');
  if (!before || clash === undefined) refuse(token, `The code from ${quote(token.text)} on cannot be read.`);
  if ((before.kind !== 'sign' || /^[)\]]$/.test(before.text)) && (token.line > before.line || token.text === '}')) {
    refuse(before, `A ";" is missing after ${quote(before.text)}.`);
  }
  refuse(token, `${quote(token.text)} is not expected after ${quote(before.text)}.`);
}
