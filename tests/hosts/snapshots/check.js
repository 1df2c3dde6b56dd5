import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchOptions } from '../../support/browser.js';
import { bin, freePort, run } from '../commands.js';
import { checkMarking } from './check-marking.js';
import { documentedCommands } from './recipes.js';

export async function check(folder) {
  const env = { CHROME_PATH: launchOptions().executablePath, PORT: await freePort(), CI: 'true', NO_COLOR: '1' };
  const npx = (line) => {
    const [name, ...args] = line.split(' ');
    return run(folder, bin(folder, name), args, env);
  };

  checkMarking(folder, env);

  npx('tsc');
  npx('vite build');
  // In the page's order: write the baselines, run two shards against them, and merge the shards' reports.
  const merged = {};
  for (const command of documentedCommands()) {
    const output = npx(command);
    const runner = command.split(' ')[0];
    if (command.includes('merge-reports')) merged[runner] = output;
    if (command.includes('--shard') && runner === 'playwright') {
      // Each machine would upload its report; here the next shard would delete it.
      cpSync(join(folder, 'blob-report'), join(folder, 'all-reports'), { recursive: true });
      assert.match(output, /Running [12] tests? .*shard \d of 2/);
    }
  }
  assert.equal(readdirSync(join(folder, '.vitest-reports')).length, 2);
  assert.match(merged.vitest, /Tests\s+2 passed \(2\)/);
  assert.match(merged.playwright, /\n\s*3 passed/);

  // The recipes must also fail when they should, even for a change as slight as this.
  const figure = join(folder, 'src/Figure.tsx');
  writeFileSync(figure, readFileSync(figure, 'utf8').replace('}] }}', '}], ambient: [0.05, 0.05, 0.05] }}'));
  npx('vite build');
  assert.throws(() => npx('vitest run --project components'), /pixels .*differ/);
  assert.throws(() => npx('playwright test --grep teapot'), /pixels .*are different/);
}
