import { MAX_MAGNITUDE } from '../../scene/limits';
import type { ModelParameter } from '../../scene/types';
import { quote, refuse } from '../error';
import { isName } from '../tokens';

const FORMS = new Map([
  ['float', { count: 3, form: 'float NAME MIN MAX DEFAULT' }],
  ['bool', { count: 1, form: 'bool NAME 0' }],
  ['color', { count: 3, form: 'color NAME RED GREEN BLUE' }],
]);

/** One line of the parameters section. */
export function readParameter(text: string, line: number): [name: string, parameter: ModelParameter] {
  const fail = (message: string): never => refuse({ line }, message);
  const [kind, name = '', ...words] = text
    .replace(/(#|\/\/).*/, '')
    .trim()
    .split(/\s+/);
  const { count, form } = FORMS.get(kind) ?? fail(`A parameter is a float, a bool or a color, not ${quote(kind)}.`);
  if (words.length !== count) fail(`Expected "${form}", not ${quote(text)}.`);
  if (!isName(name)) fail(`A parameter cannot be called ${quote(name)}.`);
  if (kind === 'bool' && /^(true|false)$/i.test(words[0])) return [name, { value: /^t/i.test(words[0]) }];

  const [a, b, c] = words.map((word) => {
    const number = Number(word.replace(/([\d.])f$/i, '$1'));
    if (Math.abs(number) <= MAX_MAGNITUDE) return number;
    return fail(
      `${quote(word)} is not a number${word.includes(',') ? '; write a decimal point' : ' that can be used'}.`,
    );
  });
  if (kind === 'bool') return [name, { value: a !== 0 }];
  if (kind === 'float') return [name, { value: c, min: Math.min(a, b, c), max: Math.max(a, b, c) }];
  if (Math.min(a, b, c) < 0) fail('A colour cannot be negative.');
  return [name, { value: [a, b, c] }];
}
