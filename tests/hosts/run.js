// Installs the package into each app in this folder, outside the checkout, and runs the app's check.js.
// Usage: npm run test:hosts -- [HOST...] [--from tarball|git]
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installWithNpm, packageSources } from './install.js';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { from: { type: 'string' } } });
const known = readdirSync(import.meta.dirname).filter((name) =>
  existsSync(join(import.meta.dirname, name, 'check.js')),
);
for (const name of positionals) {
  if (!known.includes(name)) throw new Error(`No host "${name}". The hosts are: ${known.join(', ')}.`);
}
if (values.from && !(values.from in packageSources)) throw new Error('--from is "tarball" or "git".');

const scratch = mkdtempSync(join(tmpdir(), 'lighting-hosts-'));
const specs = {};
try {
  for (const name of positionals.length > 0 ? positionals : known) {
    const { check, base, only, install = installWithNpm, sources = ['tarball'] } = await import(`./${name}/check.js`);
    for (const source of values.from ? [only ?? values.from] : sources) {
      console.log(`${name}, installed from ${source}`);
      const start = Date.now();
      specs[source] ??= packageSources[source](scratch);
      const folder = join(scratch, `${name}-${source}`);
      for (const app of base ? [base, name] : [name])
        cpSync(join(import.meta.dirname, app), folder, { recursive: true });
      install(folder, specs[source]);
      await check(folder, specs[source]);
      console.log(`  passed in ${Math.round((Date.now() - start) / 1000)} s`);
    }
  }
} catch (error) {
  console.error(`The apps are kept in ${scratch}`);
  throw error;
}
rmSync(scratch, { recursive: true });
