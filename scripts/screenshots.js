// Writes a full-page PNG of each story or docs page whose id, title or file matches a filter.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { launchBrowser } from '../tests/support/browser.js';
import { root } from './entries.js';

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    dark: { type: 'boolean' },
    docs: { type: 'boolean' },
    width: { type: 'string', multiple: true, default: ['1100'] },
    out: { type: 'string', default: join(root, 'screenshots') },
    url: { type: 'string' },
  },
});
const theme = options.dark ? 'dark' : 'light';
const timeout = 90_000;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function startStorybook() {
  const port = await freePort();
  const command = join(root, 'node_modules/storybook/dist/bin/dispatcher.js');
  const flags = ['--ci', '--quiet', '--no-version-updates', '--host', '127.0.0.1', '--port', port];
  const child = spawn(process.execPath, [command, 'dev', ...flags], { cwd: root });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
  process.on('exit', () => child.kill());
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

  const url = `http://127.0.0.1:${port}`;
  for (const deadline = Date.now() + timeout; child.exitCode === null && Date.now() < deadline; await delay(200)) {
    if (await fetch(`${url}/index.json`).catch(() => null)) return url;
  }
  throw new Error(`Storybook did not start:\n${log}`);
}

async function findEntries(url) {
  const response = await fetch(`${url}/index.json`);
  if (!response.ok) throw new Error(`Storybook could not list its stories:\n${await response.text()}`);
  const all = Object.values((await response.json()).entries);
  const found = all.filter(({ type, id, title, name, importPath }) => {
    const text = `${id} ${title}/${name} ${importPath}`.toLowerCase();
    const named = filters.length === 0 || filters.some((filter) => text.includes(filter.toLowerCase()));
    return named && type === (options.docs ? 'docs' : 'story');
  });
  if (found.length === 0) throw new Error(`Nothing matches "${filters}" among:\n${all.map(({ id }) => id).join('\n')}`);
  return found;
}

// The next two run in the page.
function hasRendered() {
  if (document.body.classList.contains('sb-show-errordisplay')) return true;
  const phase = window.__STORYBOOK_PREVIEW__?.currentRender?.phase;
  return phase === 'finished' || phase === 'errored' || document.querySelector('.sbdocs-content > *') !== null;
}

function hasDrawn() {
  const pictures = [...document.querySelectorAll('[data-state=loading]')];
  const stories = [...document.querySelectorAll('.sb-story')];
  return (
    document.fonts.status === 'loaded' &&
    !document.querySelector('.lw-lesson-waiting') &&
    !pictures.some((picture) => picture.checkVisibility()) &&
    stories.every((story) => story.querySelector('[id$=-inner] > *'))
  );
}

async function capture(page, url, { id, type }, width) {
  const path = resolve(options.out, `${id}-${theme}-${width}.png`);
  await page.setViewportSize({ width, height: 600 });
  await page.goto(`${url}/iframe.html?id=${id}&viewMode=${type}&globals=theme:${theme};a11y.manual:!true`);
  await page.waitForFunction(hasRendered);
  // Off-screen canvases wait until they come near, so bring the whole page on screen.
  const fitPage = async () =>
    page.setViewportSize({ width, height: await page.evaluate(() => document.documentElement.scrollHeight) });
  for (let pass = 0; pass < 2; pass++) {
    await fitPage();
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const drawn = await page.waitForFunction(hasDrawn, null, { timeout: 20_000 }).catch(() => null);
    if (!drawn && pass > 0) console.error(`  ${id}: a picture is still loading`);
  }
  await page.screenshot({ path, fullPage: true });
  console.log(path);
}

const url = options.url?.replace(/\/$/, '') ?? (await startStorybook());
const entries = await findEntries(url);
const browser = await launchBrowser();
const page = await browser.newPage({ colorScheme: theme, reducedMotion: 'reduce' });
page.setDefaultTimeout(timeout);
page.on('pageerror', (error) => console.error(`  page error: ${error.message}`));
page.on('console', (message) => message.type() === 'error' && console.error(`  console: ${message.text()}`));
for (const entry of entries) {
  for (const width of options.width) await capture(page, url, entry, Number(width));
}
await browser.close();
process.exit();
