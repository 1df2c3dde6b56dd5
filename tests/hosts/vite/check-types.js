import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entries, manifest } from '../../../scripts/entries.js';
import { bin, run } from '../commands.js';

const names = Object.keys(entries);

/** Makes the compiler read the declarations of every entry point. */
export function writeEntryImports(folder) {
  const lines = names.map(
    (name) => `export * as ${name} from '${manifest.name}${name === 'index' ? '' : `/${name}`}';`,
  );
  writeFileSync(join(folder, 'types/entries.ts'), lines.join('\n'));
}

/** Compiles `types/` under `nodenext`, as an ES module and as CommonJS. Each must get declarations of its own kind. */
export function checkNodeTypes(folder) {
  const files = ['module', 'commonjs'].map((type) => {
    cpSync(join(folder, 'types'), join(folder, type), { recursive: true });
    writeFileSync(join(folder, type, 'package.json'), JSON.stringify({ type }));
    return `${type}/consumer.tsx`;
  });
  const compilerOptions = { module: 'nodenext', moduleResolution: 'nodenext', types: [] };
  const config = { extends: './tsconfig.json', compilerOptions, files, include: [] };
  writeFileSync(join(folder, 'tsconfig.node.json'), JSON.stringify(config));
  const read = run(folder, bin(folder, 'tsc'), ['-p', 'tsconfig.node.json', '--listFiles']);
  for (const file of names.flatMap((name) => [`${name}.d.ts`, `${name}.d.cts`])) {
    assert.ok(read.includes(`${manifest.name}/dist/types/${file}`), `The compiler did not read ${file}.`);
  }
}
