import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '..');
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The package's entry points. The build, the declarations and the aliases all follow this list. */
export const entries = {
  index: 'src/index.ts',
  core: 'src/core.ts',
  course: 'src/course/index.ts',
  exercises: 'src/exercises.ts',
  models: 'src/models/index.ts',
  testing: 'src/testing/index.ts',
};

/** Lets stories and tests import the package by name, as users do, and get its source. */
export const aliases = [
  { find: /^react-lighting-widgets$/, replacement: join(root, entries.index) },
  { find: /^react-lighting-widgets\/(.+)$/, replacement: join(root, 'src/$1') },
];

/** The custom elements run the widgets on Preact, which is a seventh of React's size. */
export const onPreact = [{ find: /^react(?:-dom)?(\/.*)?$/, replacement: 'preact/compat$1' }];

/** Bundled before a dev server starts: one that Vite discovers later reloads the page in the middle of a test. */
export const browserDependencies = [
  ...Object.keys(manifest.dependencies),
  '@shaderfrog/glsl-parser/parser/parser.js',
  'draco3d/draco_decoder_nodejs.js',
  'meshoptimizer/decoder',
  'react',
  'react/jsx-runtime',
  'react/jsx-dev-runtime',
  'react-dom',
  'react-dom/client',
];
