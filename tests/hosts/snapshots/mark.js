// Usage: node mark.js TASK FOLDER. Each submission is NAME.frag, with NAME.vert beside it if it has one.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { launchOptions } from './launch.js';

const [task, folder] = process.argv.slice(2);
const read = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : undefined);

const site = { logLevel: 'error', build: { outDir: 'marker', rolldownOptions: { input: 'marker.html' } } };
await build(site);
const server = await preview({ ...site, preview: { host: '127.0.0.1' } });
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
await page.goto(`${server.resolvedUrls.local[0]}marker.html`);

for (const name of readdirSync(folder).filter((file) => file.endsWith('.frag'))) {
  const answer = { fragment: read(name), vertex: read(name.replace(/frag$/, 'vert')) };
  const { passed, errors, mistakes } = await page.evaluate((given) => window.checkShader(...given), [task, answer]);
  const notes = [...errors.map(({ line, message }) => `line ${line}: ${message}`), ...mistakes.map(({ id }) => id)];
  console.log([name, passed ? 'passed' : 'failed', ...notes].join('\t'));
}
await browser.close();
await server.close();
