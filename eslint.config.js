import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src, from the bottom up. Each may import only those before it. */
const LAYERS = [
  'math',
  'reflection',
  'scene',
  'lighting',
  'geometry',
  'textures',
  'models',
  'stage',
  'probe',
  'codegen',
  'renderer',
  'components',
];

/** What only one layer may import. */
const OWNED = {
  reflection: '/shaders/models/',
  renderer: '^ogl($|/)|/shaders/(?!models/|lobe)',
  components: '^react($|/|-dom)',
};

/** The testing entry imports nothing, so that its functions can be sent to a page on their own. */
const oneWayImports = [...LAYERS, 'testing'].map((layer, index) => {
  const barred = [...(layer === 'testing' ? LAYERS : [...LAYERS.slice(index + 1), 'testing']), 'index', 'core'];
  const patterns = [
    `^(\\.\\./)+(${barred.join('|')})($|/)`,
    ...Object.entries(OWNED).flatMap(([owner, pattern]) => (owner === layer ? [] : pattern)),
  ];
  const message = `src/${layer} may not import this; see docs/architecture.md.`;
  // no-restricted-imports does not see import().
  const selectors = patterns.map((pattern) => `ImportExpression[source.value=/${pattern.replaceAll('/', '\\u002f')}/]`);
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: patterns.map((regex) => ({ regex, message })) }],
      'no-restricted-syntax': ['error', ...selectors.map((selector) => ({ selector, message }))],
    },
  };
});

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
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  oneWayImports,
);
