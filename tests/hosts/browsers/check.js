import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/entries.js';
import { bin, run, withPreview } from '../commands.js';
import { withBrowser } from '../pages.js';
import { checkDecoders } from './check-decoders.js';
import { checkPolicy } from './check-policy.js';
import { checkRepeat } from './check-repeat.js';
import { inEngines } from './drivers.js';

export async function check(folder) {
  for (const path of ['reference', 'support/pixels.ts', 'support/model-files.js']) {
    cpSync(join(root, 'tests', path), join(folder, path), { recursive: true });
  }
  // The answers are shared with the stories.
  cpSync(join(root, 'stories/parts/answers.ts'), join(folder, 'stories/parts/answers.ts'));
  cpSync(join(root, 'tests/support/verdicts.ts'), join(folder, 'tests/support/verdicts.ts'));
  run(folder, bin(folder, 'vite'), ['build']);

  inEngines(join(import.meta.dirname, 'check-engines.js'), folder);

  await withBrowser(async (browser) => {
    await checkPolicy(folder, browser);
    await checkDecoders(folder, browser);
    await withPreview(folder, (url) => checkRepeat(browser, url));
  });
}
