import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { importFrom, npm, run, withPreview } from '../commands.js';
import { checkExample, readmeExample } from '../example.js';
import { checkBundle } from './check-bundle.js';
import { checkNodeTypes, writeEntryImports } from './check-types.js';

export const sources = ['tarball', 'git'];

export async function check(folder) {
  writeFileSync(join(folder, 'src/App.tsx'), readmeExample());
  writeEntryImports(folder);
  // The build begins by checking the types under `bundler`.
  npm(folder, 'run', 'build');
  checkNodeTypes(folder);
  run(folder, process.execPath, ['server.js']);
  await checkBundle(folder, await importFrom(folder, 'vite'));
  await withPreview(folder, checkExample);
}
