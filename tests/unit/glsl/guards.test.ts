import { expect, test } from 'vitest';
import { modelOf } from '../../../src/glsl/customModel';
import { readLog } from '../../../src/glsl/log';
import { privateName, withOwnNames } from '../../../src/glsl/model/write';
import { preprocess } from '../../../src/glsl/preprocess';
import { reflection } from '../../support/custom-models';

const chain = (count, link) => Array.from({ length: count }, (_, i) => link(i + 1, i)).join('\n');
const LIT = 'return kd;';

test.each([
  ['a long source', reflection(LIT, `//${'é'.repeat(33_000)}`), /limit of 64 kB/],
  [
    'doubling macros',
    reflection('A40', `#define A0 x\n${chain(40, (i, j) => `#define A${i} A${j} A${j}`)}`),
    /line 43: With its macros/,
  ],
  [
    'macros that double nothing',
    reflection('A40', `#define A0\n${chain(40, (i, j) => `#define A${i} A${j} A${j}`)}`),
    /macros expanded/,
  ],
  ['doubling arguments', reflection(`${'D('.repeat(40)}x${')'.repeat(40)}`, '#define D(x) x x'), /macros expanded/],
  [
    'doubling names',
    reflection(`${'E('.repeat(30)}x${')'.repeat(30)}`, '#define D(x) x##x\n#define E(x) D(x)'),
    /not one token/,
  ],
  [
    'doubling calls',
    reflection(LIT, `void f0() {}\n${chain(30, (i, j) => `void f${i}() { f${j}(); f${j}(); }`)}`),
    /calls written out/,
  ],
  [
    'deep calls',
    reflection(LIT, `void f0() {}\n${chain(60, (i, j) => `void f${i}() { f${j}(); }`)}`),
    /Calls are nested/,
  ],
  ['recursion', reflection(LIT, 'void b();\nvoid a() { b(); }\nvoid b() { a(); }'), /calling itself/],
  ['a large array', reflection('vec4 a[N * N];', 'const int N = 100;'), /line 3: .*1,024 numbers, and this has 40,000/],
  ['a size that is not plain', reflection('float a[int(1e9)];'), /line 3: An array's size/],
  [
    'doubling structs',
    reflection(LIT, `struct S0 { mat4 a; };\n${chain(20, (i, j) => `struct S${i} { S${j} a, b; };`)}`),
    /1,024 numbers/,
  ],
  [
    'many arrays',
    reflection(
      LIT,
      chain(40, (i) => `float a${i}[1000];`),
    ),
    /limit of 25,000/,
  ],
  ['deep brackets', reflection(`return ${'('.repeat(99)}kd${')'.repeat(99)};`), /Brackets are nested/],
  ['an endless sum', reflection(`return ${'kd + '.repeat(999)}kd;`), /break it into parts/],
  ['a brace too many', reflection('return kd; }\nvoid main() {} }'), /line 4: This "}" closes nothing/],
  ['an open comment', `${reflection(LIT)}\n/*`, /line 5: This comment is never closed/],
  ['an open #if', `${reflection(LIT)}\n#if 0`, /line 5: This #if has no #endif/],
  ["the library's variable", reflection('return ka;'), /line 3: "ka" is not declared/],
  ["the library's function", reflection('return toEye(n);', 'vec3 toEye(vec3 p);'), /has no body/],
  ['the fault', reflection('modelFault = 0;'), /"modelFault" is not declared/],
  ['a uniform', reflection(LIT, 'uniform vec3 uEye;'), /line 1: A model cannot use "uniform"/],
  ['an output', reflection(LIT, 'out vec4 color;'), /cannot use "out"/],
  ['gl_FragDepth', reflection('gl_FragDepth = 0.0;'), /cannot use "gl_FragDepth"/],
  ['discard', reflection('discard;'), /cannot use "discard"/],
  ['a write to the material', reflection('(kd).x++;'), /"kd" can only be read/],
  ['a write through an argument', reflection('set(ks);', 'void set(out vec3 a) {}'), /"ks" can only be read/],
  ['a write through modf', reflection('modf(1.5, shininess);'), /"shininess" can only be read/],
  ['no function', '', /must define vec3 reflection/],
  ['a whole number', reflection('return 2 * kd;'), /line 3: "2" is an int.*Write 2\.0/],
  ['a missing semicolon', reflection('float a = 1.0\n\nreturn kd;'), /line 3: A ";" is missing after "1.0"/],
  ['a fault in a long call', reflection('return mix(kd,\nks,\n0.5 *);'), /line 5: "\)" is not expected after "\*"/],
  ['a fault in a block', reflection('if (true) {\nfloat a = 1.0;\na = * 2.0;\n}'), /line 5: "\*" is not expected/],
  ['a fault after continued lines', reflection('return oops;', '#define A \\\r\n 1 /*\r*/'), /line 5: "oops"/],
  ['wrong arguments', reflection('return pow(kd, 2.0);'), /No function "pow" takes \(vec3, float\)/],
  ['a typeset minus', reflection('return \u2212kd;'), /U\+2212/],
])('refuses %s', (_, glsl, message) => {
  expect(() => modelOf({ glsl })).toThrow(message);
});

test.each([
  ['#define A A + 1\nA', 'A + 1'],
  ['#define F(a, b) a##b b\n#define G 2\nF(x, G) F', 'xG 2 F'],
  ['#define F(a) (a)\n#define G F\nG(F((1, 2)))', '( ( ( 1 , 2 ) ) )'],
  ['#if 1 + 2 * 3 == 7 && !defined X\na\n#elif 1\nb\n#else\n$\n#endif', 'a'],
  ['#ifdef X\n#if 1\na\n#else\nb\n#endif\n#else\nc\n#endif', 'c'],
  ['#define A 1\nA\n#undef A\n#line 90\nA __LINE__', '1 A 5'],
])('preprocesses %j', (source, expected) => {
  expect(
    preprocess(source)
      .tokens.map(({ text }) => text)
      .join(' '),
  ).toBe(expected);
});

test("the code depends on the parameters' types, and not on their values", () => {
  const glsl = reflection('return kd * float(k);');
  const [one, two, flag] = [1, 2, true].map((value) => modelOf({ glsl, parameters: { k: { value } } }));
  expect(two.glsl).toBe(one.glsl);
  expect(flag.glsl).not.toBe(one.glsl);
  expect([two, flag].map((model) => Object.values(model.parameters()))).toEqual([[2], [1]]);
  expect(() => one.reflect()).toThrow(/needs a GPU/);
});

test('tangents are asked for only when they are read', () => {
  expect(modelOf({ glsl: reflection('return bitangent;') }).needsTangents).toBe(true);
  expect(modelOf({ glsl: reflection('vec3 tangent = n; return tangent;') }).needsTangents).toBe(false);
});

test("a driver's log gives the author's lines and names", () => {
  const log =
    "WARNING: 7:1: 'a' : odd\nERROR: 7:4: 'x' : bad\nERROR: 7:4: worse\n7:9(2): error: no\nERROR: 0:80: ours\0";
  expect(readLog(log)).toEqual([
    { line: 4, message: '"x": bad' },
    { line: 9, message: 'no' },
  ]);
  expect(readLog('Out of memory')).toEqual([{ message: 'Out of memory' }]);
  const names = ['k', '_U_l', 'a_b'];
  expect(names.map((name) => withOwnNames(privateName('model0123456789abcdef', name)))).toEqual(names);
});
