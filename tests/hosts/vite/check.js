import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkExample, readmeExample } from '../example.js';
import { npm } from '../install.js';
import { checkBundle } from './check-bundle.js';

export const sources = ['tarball', 'git'];

export async function check(folder) {
  writeFileSync(join(folder, 'src/App.tsx'), readmeExample());
  npm(folder, 'run', 'build');

  const vite = await import(pathToFileURL(createRequire(join(folder, 'package.json')).resolve('vite')));
  await checkBundle(folder, vite);
  const server = await vite.preview({ root: folder, preview: { host: '127.0.0.1', port: 0 } });
  try {
    await checkExample(server.resolvedUrls.local[0]);
  } finally {
    await server.close();
  }
}
