import { createElement, type ReactElement, type ReactNode } from 'react';
import { round } from '../../math/scalar';
import type { Vec3 } from '../../math/vec3';
import type { Expression } from '../../reflection/model';
import { toHex } from '../../scene/color';

// React's types have no MathML elements, so they are made by name.
const element = (tag: string, symbol: string | undefined, ...children: ReactNode[]): ReactElement =>
  createElement(tag, { 'data-lw-symbol': symbol }, ...children);

export const row = (...children: ReactNode[]): ReactElement => element('mrow', undefined, ...children);
// A sign that starts a formula would otherwise be spaced as a prefix.
export const operator = (sign: string): ReactElement => createElement('mo', { form: 'infix' }, sign);
export const formula = (...children: ReactNode[]): ReactElement =>
  createElement('math', { displaystyle: 'true' }, ...children);
export const code = (name: string): ReactElement => createElement('mtext', { className: 'lw-name' }, name);
export const word = (text: string, symbol?: string): ReactElement => element('mtext', symbol, text);
const power = (base: ReactNode, exponent: ReactNode): ReactElement => element('msup', undefined, base, exponent);

/** The browser's own italics for one letter need a maths font. CSS slants the host's font. */
export const letter = (name: string, symbol?: string): ReactElement =>
  createElement('mi', { mathvariant: 'normal', 'data-lw-symbol': symbol }, name);

export const indexed = (name: string, index: string): ReactElement =>
  element('msub', undefined, letter(name), /\d/.test(index) ? element('mn', undefined, index) : letter(index));

const inBrackets = (inner: ReactNode): ReactElement => row(word('('), inner, word(')'));

const dotOf = (a: string, b: string): ReactElement => inBrackets(row(letter(a, a), word('·'), letter(b, b)));

/** Between symbols that are multiplied. */
const THIN = /* @__PURE__ */ word('\u2009');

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
    if (/^[+−]$/.test(expression)) return operator(expression);
    if (/^\d[\d.e-]*$/.test(expression)) return element('mn', undefined, expression);
    const [, name, index] = /^(\p{L})(?:_(.))?$/u.exec(expression) ?? [];
    return index ? indexed(name, index) : name ? letter(name) : word(expression.replaceAll(' ', '\u00a0'));
  }
  if ('dot' in expression) return dotOf(...expression.dot);
  if ('ceiling' in expression) return row(word('⌈'), typeset(expression.ceiling), word('⌉'));
  if ('row' in expression) return row(...expression.row.map(typeset));
  if ('fraction' in expression) return element('mfrac', undefined, ...expression.fraction.map(typeset));
  if (!('base' in expression)) return column(expression);
  const { base, exponent } = expression;
  return power(
    typeof base === 'object' && !('dot' in base) ? inBrackets(typeset(base)) : typeset(base),
    typeof exponent === 'number' ? number(exponent, exponent % 1 ? 1 : 0) : letter(exponent),
  );
}

/** A value, its symbol, and the sign that joins it to the one before. With no sign, it multiplies. */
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

/** One step of the working: in symbols, then in numbers. MathML does not wrap, so each factor is a formula of its own. */
export function Line({ label, symbol, factors, result }: LineProps): ReactElement {
  const all = factors.filter((factor): factor is Factor => Boolean(factor));
  const set = (parts: ReactNode[][]): ReactNode =>
    parts.map((part, i) => createElement('math', { key: i, displaystyle: 'true' }, ...part));
  return (
    <div className="lw-line">
      <span className="lw-line-name" data-lw-symbol={symbol}>
        <Chip color={result} />
        {label}
      </span>
      <span className="lw-steps">
        {all.every(({ name }) => name) && (
          <span className="lw-symbols">
            {set(all.map(({ sign, name }, i) => [i === 0 ? operator('=') : sign ? operator(sign) : THIN, name]))}
          </span>
        )}
        <span className="lw-factors">
          {set([
            ...all.map(({ sign = '×', value }, i) => [operator(i === 0 ? '=' : sign), value]),
            [operator('='), column(result)],
          ])}
        </span>
      </span>
    </div>
  );
}
