// Opens cases.html from disk in each engine. Usage: xvfb-run node check-engines.js FOLDER [ENGINE...]
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { drivers } from '../browsers/drivers.js';

const [folder, ...chosen] = process.argv.slice(2);
for (const engine of chosen.length ? chosen : Object.keys(drivers)) {
  const { version, count, failures } = await drivers[engine](pathToFileURL(join(folder, 'cases.html')).href, folder);
  assert.deepEqual(failures, [], `${engine}:\n${failures.join('\n')}`);
  console.log(`  ${engine} ${version}: all ${count} cases pass from disk`);
}
