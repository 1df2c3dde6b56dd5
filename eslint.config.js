import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noCircle } from './scripts/eslint/no-circle.js';

/** The folders of src, from the bottom up. Each may import only those before it. */
const LAYERS = [
  'math',
  'reflection',
  'scene',
  'glsl',
  'lighting',
  'geometry',
  'textures',
  'models',
  'stage',
  'probe',
  'drawing',
  'codegen',
  'renderer',
  'marking',
  'components',
];

/** The same for the folders of src/renderer. */
const RENDERER = ['gpu', 'shading', 'raster', 'shadows', 'tracer', 'picture', 'page'];

/** What only one layer may import. */
const OWNED = {
  reflection: '/shaders/models/',
  renderer: '^ogl($|/)|/shaders/(?!models/|lobe)',
  components: '^react($|/|-dom)',
  elements: '^preact($|/)',
};

function barring(folder, patterns) {
  const message = `src/${folder} may not import this; see docs/architecture.md.`;
  // no-restricted-imports does not see import().
  const selectors = patterns.map((pattern) => `ImportExpression[source.value=/${pattern.replaceAll('/', '\\u002f')}/]`);
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: patterns.map((regex) => ({ regex, message })) }],
      'no-restricted-syntax': ['error', ...selectors.map((selector) => ({ selector, message }))],
    },
  };
}

const anyOf = (folders) => `^(\\.\\./)+(${folders.join('|')})($|/)`;

/** The testing entry imports nothing, so that its functions can be sent to a page on their own. */
function barredFrom(layer) {
  const later = layer === 'testing' ? LAYERS : [...LAYERS.slice(LAYERS.indexOf(layer) + 1), 'testing'];
  const others = Object.entries(OWNED).flatMap(([owner, pattern]) => (owner === layer ? [] : pattern));
  return [anyOf([...later, 'index', 'core', 'exercises', 'course', 'elements']), ...others];
}

const oneWayImports = [
  ...[...LAYERS, 'testing'].map((layer) => barring(layer, barredFrom(layer))),
  // The lessons are built as any author's page is, from the entry points alone.
  barring('course/{lessons,parts}', [
    anyOf([...LAYERS.filter((layer) => layer !== 'models'), 'testing', 'elements']),
    '/models/',
  ]),
  // The elements sit on top of the widgets, and leave the drawing to them.
  barring('elements', [anyOf(['renderer', 'testing']), '^ogl($|/)', '^react-dom']),
  ...RENDERER.slice(0, -1).map((folder, index) =>
    barring(`renderer/${folder}`, [...barredFrom('renderer'), anyOf(RENDERER.slice(index + 1))]),
  ),
];

export default defineConfig(
  globalIgnores(['dist', 'storybook-static', 'test-results', '.cache']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      eqeqeq: ['error', 'smart'],
    },
  },
  {
    // Scripts run in Node, and send functions to a page.
    files: ['**/*.{js,jsx}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    // Hosts that load the CommonJS build.
    files: ['tests/hosts/**/*.cjs'],
    languageOptions: { globals: { ...globals.node, ...globals.jest } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**'],
    plugins: { local: { rules: { 'no-circle': noCircle } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'local/no-circle': 'error',
    },
  },
  oneWayImports,
);
