import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { run } from '../../../scripts/build/bundles.js';
import { trimParser } from '../../../scripts/build/parser/index.js';
import { root } from '../../../scripts/entries.js';
import { MAX_DEPTH, MAX_NESTING } from '../../../src/glsl/limits';
import { parseGlsl } from '../../../src/glsl/parse';
import { tokenize } from '../../../src/glsl/tokens';

/** Each kind of declaration, statement and expression. */
const SAMPLES = [
  'precision highp float; layout(location = 0, std140) flat in ivec2 place;',
  'uniform Block { mediump mat2x3 m; } block[2]; invariant gl_Position, other;',
  'struct Pair { float a, b[2]; lowp sampler2DShadow s; } pair; Pair p = Pair(1);',
  'float[2] both(const in float a, inout Pair p, out uint u[3]); int a = both(void);',
  'void f(void) { Late(1); { struct Late { int i; }; Late(1); } Late(1); f(); abs(x); }',
  'float list[] = float[](1., .5e-3f, 0x1Fu, 017), more[2] = {1.0, 2.0,};',
  'void f() { for (int i = 0; i < a.length(); i++, --x) if (!true) continue; else break; }',
  'void f() { while (bool go = x >= 1 && x == 2 || x ^^ false) discard; }',
  'int a = (~1 << 2 & 3 | 4 ^ 5) / -x + f(x)[0].x > 0 ? vec2(x).y : 1;',
  'int f() { do { x *= 2; } while (x); return x; }',
  'void f() { switch (x) { case 1: x <<= 1; default: ; } }',
];

let trimmed;
beforeAll(async () => {
  const lib = { entry: 'src/glsl/parse.ts', formats: ['es'] };
  const [{ output }] = await run({ write: false, lib }, { plugins: [trimParser] });
  trimmed = await import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`);
});

function outcome(parse, source) {
  try {
    return JSON.stringify(parse(source).program);
  } catch (error) {
    return { ...error, message: error.message };
  }
}

/** Expects both parsers to agree, and gives whether they read the source. */
function compare(source) {
  const expected = outcome(parseGlsl, source);
  expect(outcome(trimmed.parseGlsl, source), source).toEqual(expected);
  return typeof expected === 'string';
}

test("the bundles' parser reads shaders as the package's does", () => {
  const folder = join(root, 'shaders/models');
  const models = readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
  for (const source of [...SAMPLES, ...models]) expect(compare(source), source).toBe(true);
});

test('it gives the same tree or message when any one token is missing or wrong', () => {
  for (const source of SAMPLES) {
    const words = tokenize(source)[0].map(({ text }) => text);
    for (const at of words.keys()) {
      for (const wrong of ['', words[(7 * at + 3) % words.length]]) compare(words.with(at, wrong).join('\n'));
    }
  }
});

test('it takes each word of the full grammar in the same way', () => {
  const code = readFileSync(join(root, 'node_modules/@shaderfrog/glsl-parser/parser/parser.js'), 'utf8');
  for (const [, word] of code.matchAll(/var peg\$c\d+ = "(\w+)"/g)) {
    for (const source of [`${word} a;`, `float ${word};`, `${word} float a;`, `int a = ${word}(1);`]) compare(source);
  }
});

test('it reads code that is nested to both limits at once', () => {
  const calls = `${'f('.repeat(MAX_NESTING - 1)}1${')'.repeat(MAX_NESTING - 1)}`;
  expect(compare(`void main() { ${'if (a) b; else '.repeat(MAX_DEPTH)} ${calls}; }`)).toBe(true);
});
