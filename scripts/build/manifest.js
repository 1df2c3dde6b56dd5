import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entries, manifest, root } from '../entries.js';

const conditions = (name) => ({
  import: { types: `./dist/types/${name}.d.ts`, default: `./dist/esm/${name}.js` },
  require: { types: `./dist/types/${name}.d.cts`, default: `./dist/cjs/${name}.cjs` },
});

/** Keeps package.json's `exports` in step with the list of entry points. */
export function updateManifest() {
  const subpaths = Object.keys(entries).filter((name) => name !== 'index');
  const updated = {
    ...manifest,
    exports: {
      '.': conditions('index'),
      ...Object.fromEntries(subpaths.map((name) => [`./${name}`, conditions(name)])),
      './elements': './dist/elements/index.js',
      './standalone.js': './dist/standalone.js',
      './styles.css': './dist/styles.css',
      './package.json': './package.json',
    },
    // For compilers whose module resolution predates `exports`.
    typesVersions: { '*': Object.fromEntries(subpaths.map((name) => [name, [conditions(name).require.types]])) },
  };
  if (JSON.stringify(updated) === JSON.stringify(manifest)) return;
  writeFileSync(join(root, 'package.json'), `${JSON.stringify(updated, null, 2)}\n`);
  console.warn('Updated the entry points in package.json.');
}
