import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiReports, reportFolder } from '../../../scripts/api/reports.js';
import { manifest } from '../../../scripts/entries.js';
import { bin, run } from '../commands.js';

function checkApiReports(installed) {
  const reports = apiReports(installed);
  const advice = 'If the change is meant, run `npm run api` and commit docs/api/.';
  assert.deepEqual(
    readdirSync(reportFolder).sort(),
    Object.keys(reports).sort(),
    `The entry points changed. ${advice}`,
  );
  for (const [name, text] of Object.entries(reports)) {
    try {
      assert.equal(text, readFileSync(join(reportFolder, name), 'utf8').replaceAll('\r\n', '\n'));
    } catch (error) {
      throw new Error(`The public surface differs from docs/api/${name}. ${advice}\n${error.message}`, {
        cause: error,
      });
    }
  }
}

export function check(folder, tarball) {
  run(folder, bin(folder, 'publint'), ['run', tarball, '--strict']);
  // A stylesheet has no types to resolve, and the elements are for a browser, which has no `require`.
  const skipped = ['styles.css', 'elements', 'standalone.js'];
  run(folder, bin(folder, 'attw'), [tarball, '--no-definitely-typed', '--exclude-entrypoints', ...skipped]);
  checkApiReports(join(folder, 'node_modules', manifest.name));
}

// Both linters read the tarball itself.
export const only = 'tarball';
