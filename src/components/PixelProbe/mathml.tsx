import { createElement, type ReactElement, type ReactNode } from 'react';
import { round } from '../../math/scalar';
import type { Vec3 } from '../../math/vec3';
import type { Expression } from '../../reflection/model';
import { toHex } from '../../scene/color';

// React's types have no MathML elements, so they are made by name.
const element = (tag: string, symbol: string | undefined, ...children: ReactNode[]): ReactElement =>
  createElement(tag, { 'data-lw-symbol': symbol }, ...children);

export const row = (...children: ReactNode[]): ReactElement => element('mrow', undefined, ...children);
const operator = (sign: string): ReactElement => element('mo', undefined, sign);
export const word = (text: string, symbol?: string): ReactElement => element('mtext', symbol, text);
const power = (base: ReactNode, exponent: ReactNode): ReactElement => element('msup', undefined, base, exponent);

/** The browser's own italics for one letter need a maths font. CSS slants the host's font. */
export const letter = (name: string, symbol?: string): ReactElement =>
  createElement('mi', { mathvariant: 'normal', 'data-lw-symbol': symbol }, name);

export const indexed = (name: string, index: string): ReactElement =>
  element('msub', undefined, letter(name), letter(index));

const dotOf = (a: string, b: string): ReactElement => row(letter(a, a), word('·'), letter(b, b));

const inBrackets = (inner: ReactNode): ReactElement => row(word('('), inner, word(')'));

export const format = (value: number, digits = 3): string =>
  (Math.abs(value) >= 1e5
    ? value.toExponential(1)
    : round(value, digits).toFixed(Math.abs(value) >= 100 ? Math.min(digits, 1) : digits)
  ).replace('-', '−');

export const number = (value: number, digits?: number): ReactElement => element('mn', undefined, format(value, digits));

/** Red over green over blue. */
export const column = (values: Vec3): ReactElement =>
  element(
    'mtable',
    undefined,
    ...values.map((value) => element('mtr', undefined, element('mtd', undefined, number(value)))),
  );

/** Sets what a reflection model has written. */
export function typeset(expression: Expression): ReactElement {
  if (typeof expression === 'number') return number(expression);
  if (typeof expression === 'string') {
    const [name, index] = expression.split('_');
    return index ? indexed(name, index) : letter(name);
  }
  if ('dot' in expression) return dotOf(...expression.dot);
  if ('ceiling' in expression) return row(word('⌈'), typeset(expression.ceiling), word('⌉'));
  if (!('base' in expression)) return column(expression);
  const { base, exponent } = expression;
  return power(
    typeof base === 'object' ? inBrackets(typeset(base)) : typeset(base),
    typeof exponent === 'number' ? number(exponent, exponent % 1 ? 1 : 0) : letter(exponent),
  );
}

/** A value, with its symbol above it and the sign that joins it to the one before. */
export interface Factor {
  sign?: '×' | '+' | '=';
  name?: ReactNode;
  value: ReactNode;
}

/** An SVG fill needs no style attribute, which a strict Content-Security-Policy would refuse from a server. */
export const Chip = ({ color }: { color: Vec3 }): ReactElement => (
  <svg className="lw-chip" viewBox="0 0 1 1" aria-hidden>
    <rect width="1" height="1" fill={toHex(color)} />
  </svg>
);

interface LineProps {
  label: string;
  symbol?: string;
  factors: (Factor | false | undefined)[];
  result: Vec3;
}

/** One line of the working. MathML does not wrap, so each factor is a formula of its own. */
export function Line({ label, symbol, factors, result }: LineProps): ReactElement {
  const all = [
    ...factors.filter((factor): factor is Factor => Boolean(factor)),
    { sign: '=', value: column(result) } as Factor,
  ];
  return (
    <div className="lw-line">
      <span className="lw-line-name" data-lw-symbol={symbol}>
        <Chip color={result} />
        {label}
      </span>
      <span className="lw-factors">
        {all.map(({ sign = '×', name, value }, i) =>
          createElement(
            'math',
            { key: i },
            i > 0 && operator(sign),
            element('mover', undefined, value, name ?? word('\u00a0')),
          ),
        )}
      </span>
    </div>
  );
}
