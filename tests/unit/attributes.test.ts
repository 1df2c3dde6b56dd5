import { expect, test } from 'vitest';
import { readAttribute } from '../../src/elements/attributes';

test.each([
  ['text', '[1]', '[1]'],
  ['json', '', true],
  ['json', 'play', true],
  ['json', ' false ', false],
  ['json', '.5', 0.5],
  ['word', 'gold', 'gold'],
  ['word', '-3', -3],
  ['word', '../2k.png', '../2k.png'],
  ['word', '{"diffuse": "red"}', { diffuse: 'red' }],
])('as %s, %j is %j', (kind, text, value) => {
  expect(readAttribute('play', kind, text)).toEqual(value);
});

test('bad JSON is named once, with its attribute', () => {
  expect(() => readAttribute('fields', 'json', '[a]')).toThrow(
    `fields: "[a]" is not valid JSON; Unexpected token 'a'.`,
  );
});
