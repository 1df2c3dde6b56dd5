import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from '@shaderfrog/glsl-parser/parser/parser.js';
import { expect, test } from 'vitest';
import { squeeze, stripGlsl } from '../../../scripts/build/glsl.js';
import { shieldLightDark } from '../../../scripts/build/light-dark.js';
import { trimParser } from '../../../scripts/build/parser/index.js';
import { root } from '../../../scripts/entries.js';

test('the build drops comments and indentation, and leaves directives on lines of their own', () => {
  const source = '#version 300 es\r\n// why /* not\n\nfloat/* a\nb */x;  // c\n  #if A\n    x = 1.0 / y;\n  #endif';
  expect(stripGlsl(source)).toBe('#version 300 es\nfloat x;\n#if A\nx = 1.0 / y;\n#endif\n');
});

test('closing up a shader joins no two tokens', () => {
  const tokensOf = (source) => source.match(/#.*|[\w.]+|\+\+|--|&&|\|\||[-+*/<>=!&|]=|<<|>>|\S/g);
  const files = readdirSync(join(root, 'shaders'), { recursive: true }).filter((name) => name.endsWith('.glsl'));
  const sources = files.map((file) => readFileSync(join(root, 'shaders', file), 'utf8'));
  for (const source of [...sources, 'x = a - -b + +c - --d + e++ + f;'].map(stripGlsl)) {
    expect(tokensOf(squeeze(source))).toEqual(tokensOf(source));
  }
  expect(squeeze('x = a - b + c;')).toBe('x=a-b+c;\n');
});

test('the build wraps the colours of light-dark(), but not in a feature query', () => {
  const rule = (colours) => `@supports (color: light-dark(red, red)) { a { color: light-dark(${colours}) } }`;
  expect(shieldLightDark(rule('rgb(0 0 0), var(--b)'))).toBe(rule('var(--_lw-unset, rgb(0 0 0), var(--b))'));
});

test('the trimmed GLSL parser gives the same trees, and fails at the same places', async () => {
  const path = join(root, 'node_modules/@shaderfrog/glsl-parser/parser/parser.js');
  const code = trimParser.transform(readFileSync(path, 'utf8'), path.replaceAll('\\', '/'));
  const whole = code.replace(/(?<=from )'(\.[^']+)'/g, (_, file) => `'${new URL(file, pathToFileURL(path))}'`);
  const trimmed = await import(`data:text/javascript;base64,${Buffer.from(whole).toString('base64')}`);
  const outcome = (parser, source) => {
    try {
      return JSON.stringify(parser(source, { quiet: true, includeLocation: true }).program);
    } catch ({ location }) {
      return location;
    }
  };
  const files = readdirSync(join(root, 'shaders')).filter((name) => name.endsWith('.glsl'));
  for (const file of files) {
    const source = stripGlsl(readFileSync(join(root, 'shaders', file), 'utf8'));
    for (const text of [source, source.slice(0, source.length / 2), source.replace(',', ' >>= ;')]) {
      expect(outcome(trimmed.parse, text), file).toEqual(outcome(parse, text));
    }
  }
});
