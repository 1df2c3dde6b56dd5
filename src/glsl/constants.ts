import { MAX_DEPTH } from './limits';
import type { Token } from './tokens';

type Operator = (a: number, b: number) => number | boolean;

/** From the loosest to the tightest. */
const LEVELS: Record<string, Operator>[] = [
  { '||': (a, b) => Boolean(a || b) },
  { '&&': (a, b) => Boolean(a && b) },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << b, '>>': (a, b) => a >> b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': Math.imul, '/': (a, b) => a / b, '%': (a, b) => a % b },
];

const PREFIXES: Record<string, (a: number) => number> = {
  '+': (a) => a,
  '-': (a) => -a,
  '~': (a) => ~a,
  '!': (a) => Number(!a),
};

function wholeNumber(text: string): number | undefined {
  const digits = text.replace(/u$/i, '');
  if (/^0[0-7]+$/.test(digits)) return parseInt(digits, 8);
  return /^(\d+|0x[\da-f]+)$/i.test(digits) ? Number(digits) : undefined;
}

/** The value of whole-number arithmetic, as in `#if` or an array's size. Anything else has none. */
export function constantOf(tokens: Token[], valueOf: (name: string) => number | undefined): number | undefined {
  let at = 0;
  let valid = true;

  function operand(depth: number): number {
    const token = tokens[at++];
    let value: number | undefined;
    if (token && depth < MAX_DEPTH) {
      if (token.kind === 'number') value = wholeNumber(token.text);
      else if (token.kind !== 'sign') value = valueOf(token.text);
      else if (token.text !== '(') value = PREFIXES[token.text]?.(operand(depth + 1));
      else {
        value = operation(0, depth + 1);
        valid &&= tokens[at++]?.text === ')';
      }
    }
    valid &&= value !== undefined;
    return value ?? 0;
  }

  function operation(level: number, depth: number): number {
    if (level === LEVELS.length) return operand(depth);
    let value = operation(level + 1, depth);
    while (valid && tokens[at]?.kind === 'sign' && LEVELS[level][tokens[at].text]) {
      value = Number(LEVELS[level][tokens[at++].text](value, operation(level + 1, depth))) | 0;
    }
    return value;
  }

  const value = operation(0, 0);
  return valid && at === tokens.length ? value : undefined;
}
