// The GLSL parser is generated, and spells out each step. These edits say the same in less. They drop what this library
// never reads: the wording of its errors, of which only the place is used, and its lists of where each name occurs.
import { applyEdits } from '../edits.js';
import { matchersFor } from './matchers.js';
import { foldRules, RULE } from './rules.js';

const MATCHERS = /return (\[.*\]);\s+\}$/.exec(matchersFor)[1];

const run = (rules) => `
  const list = (...results) => results;
  const call = (index) => () => rules[index]();
  const rules = ${rules};
  return readAll(rules[0], (at) => {
    throw Object.assign(new SyntaxError("Syntax error"), {
      location: peg$computeLocation(at, Math.min(at + 1, input.length)),
    });
  });
}
export { peg$parse as parse };`;

/** Types that GLSL ES 3.00 lacks. `parseGlsl` takes them for names and disguises them, so the parser never meets one. */
const LATER_TYPE = new RegExp(
  String.raw`,token\(peg\$f1,call\(\d+\),"(d(ouble|vec|mat)|[iu]?(image|sampler(1D|2DRect|2DMS|Buffer|CubeArray))|atomic)\w*"\)`,
  'g',
);

function editParser(code) {
  const texts = new Map([...code.matchAll(/var (peg\$c\d+) = (".*");/g)].map(([, name, text]) => [name, text]));
  const rules = foldRules(code)
    .replace(/peg\$c\d+/g, (name) => texts.get(name))
    .replace(LATER_TYPE, '');
  return [
    [RULE, ''],
    [/var peg\$([ce]\d+|startRule\w+) = .*/g, ''],
    [/function peg\$subclass[^]*?(?=function peg\$parse\()/, () => `${matchersFor}\n`],
    [/if \("startRule" in options\) \{[^]*?\n {2}\}/, `const ${MATCHERS} = matchersFor(input);`],
    [/\(peg\$savedPos, peg\$currPos\)/g, '(...span())'],
    [/peg\$result = peg\$startRuleFunction[^]*/, () => run(rules)],
    [/var (peg\$f\d+) = function(\([^)]*\))/g, 'const $1 = $2 =>'],
    // Variables have no bearing on the tree.
    [/const bindings = \(params[^]*?createBindings\(.*/, ''],
    [/(createBindings|addOrCreateBindingReference|setScopeEnd)\(.*/g, ''],
    [/const end = body\.rb.*/g, ''],
  ];
}

/** Puts a function in the place of one of those that `makeLocals` declares. */
const local = (name, code) => [new RegExp(`(?<=\\n {4}var ${name} = )function[^]*?\\n {4}\\};`), `${code};`];

/** TypeScript's stand-ins for the spread syntax. */
const ASSIGN = [/var __assign = [^]*?\n\};/, 'var __assign = Object.assign;'];
const SPREAD = [/var __spreadArray = [^]*?\n\};/, 'var __spreadArray = (to, from) => [...to, ...from];'];

/** The tree depends on whether a name is a type or a function, and on nothing else about it. */
const GRAMMAR = [
  ASSIGN,
  SPREAD,
  // Names arrive disguised, so none is that of a built-in function.
  [/(?<=var FN_BUILT_INS = )[^;]+/, 'new Set()'],
  local('addFunctionCallReference', '(scope, name) => { findGlobalScope(scope).functions[name] ||= true; }'),
  // A signature that cannot be worked out is an error.
  local(
    'createFunctionDefinition',
    '(scope, name, node) => { functionDeclarationSignature(node); addFunctionCallReference(scope, name); }',
  ),
  local('createFunctionPrototype', 'createFunctionDefinition'),
  local('addTypeReference', '(scope, name) => { if (!isDeclaredType(scope, name)) createType(scope, name); }'),
  local('makeScope', '(name, parent) => ({ parent, types: {}, functions: {} })'),
  local('createType', '(scope, name) => { scope.types[name] = true; }'),
  [/\n {8}(warn|setScopeEnd|createBindings|addOrCreateBindingReference): \1,/g, ''],
];

const EDITS = { parser: editParser, grammar: () => GRAMMAR, scope: () => [SPREAD], utils: () => [ASSIGN] };

/** A Vite plugin for the builds that carry the parser. */
export const trimParser = {
  name: 'trim-parser',
  enforce: 'pre',
  transform(code, id) {
    const name = /\/glsl-parser\/parser\/(\w+)\.js$/.exec(id)?.[1];
    return Object.hasOwn(EDITS, name) ? applyEdits(`The GLSL parser's ${name}.js`, code, EDITS[name](code)) : null;
  },
};
