import type { Analysis } from './analysis';
import { quote, refuse } from './error';
import { firstOf, spanOf } from './parse';
import type { Rewrite } from './rewrite';

/** GLSL ES never turns a whole number into a float. This says so in plainer words than a driver. */
export function refuseConversions({ conversions, tokens, types }: Analysis): void {
  for (const { node, to } of conversions) {
    const token = tokens[firstOf(node)];
    const isPlain = node.type === 'int_constant' && to === 'float' && /^(0|[1-9]\d*)$/.test(token.text);
    refuse(
      token,
      isPlain
        ? `${quote(token.text)} is an int, where a float is needed. Write ${token.text}.0.`
        : `This is of type ${types.get(node)}, where ${to} is needed. Put it in ${to}(…).`,
    );
  }
}

/**
 * Makes desktop GLSL mean the same in GLSL ES. It returns the functions that the result calls, whose names start with
 * `prefix`.
 */
export function fromDesktop({ conversions, calls, tokens }: Analysis, rewrite: Rewrite, prefix: string): string[] {
  for (const { node, to } of conversions) {
    const [first, last] = spanOf(node);
    const { text } = tokens[first];
    if (first === last && to === 'float' && /^(0|[1-9]\d*)$/.test(text)) rewrite.rename(first, `${text}.0`);
    else rewrite.wrap([first, last], `${to}(`, ')');
  }

  const helpers = new Set<string>();
  for (const { at, routine, args } of calls) {
    const { name, origin, result: type } = routine;
    if (origin !== 'glsl' || args.length !== routine.parameters.length) continue;
    // A call in a constant's value has to stay built in.
    if (isInConstant(tokens, at)) continue;
    if (name === 'pow' && args[1].type.endsWith('constant') && type === 'float') {
      const exponent = parseFloat(tokens[firstOf(args[1])].text);
      if (!Number.isInteger(exponent) || exponent < 1) continue;
      // Desktop drivers multiply a whole power out, so files count on pow(x, 2) with x below 0.
      const odd = exponent % 2 === 1;
      const helper = `${prefix}${odd ? 'Odd' : 'Even'}Power`;
      helpers.add(`float ${helper}(float x, float y) { return ${odd ? 'sign(x) * ' : ''}pow(abs(x), y); }`);
      rewrite.rename(at, helper);
    } else if (name === 'acos' || name === 'asin') {
      // The dot product of two unit vectors can round to just over 1.
      const helper = `${prefix}Clamped${name}`;
      helpers.add(`${type} ${helper}(${type} x) { return ${name}(clamp(x, -1.0, 1.0)); }`);
      rewrite.rename(at, helper);
    }
  }
  return [...helpers];
}

export function isInConstant(tokens: Analysis['tokens'], at: number): boolean {
  while (at > 0 && !/^(const|[;{}])$/.test(tokens[at].text)) at--;
  return tokens[at].text === 'const';
}
