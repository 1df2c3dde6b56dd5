// Opens every story and docs page of the built Storybook, and fails on a console error or an accessibility violation.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import axe from 'axe-core';
import { preview } from 'vite';
import { launchBrowser } from '../tests/support/browser.js';
import { root } from './entries.js';

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { dark: { type: 'boolean' }, dir: { type: 'string', default: join(root, 'storybook-static') } },
});
const outDir = resolve(options.dir);
const theme = options.dark ? 'dark' : 'light';

if (!existsSync(join(outDir, 'index.json'))) {
  throw new Error(`${outDir} holds no built Storybook; run "npm run build:storybook" first.`);
}
const index = JSON.parse(readFileSync(join(outDir, 'index.json'), 'utf8')).entries;
const entries = Object.values(index).filter(({ id }) => !filters.length || filters.some((part) => id.includes(part)));
if (!entries.length) throw new Error(`No page's id contains "${filters}".`);

// The next four run in the page.
function listen() {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
  for (const event of ['storyErrored', 'storyThrewException', 'playFunctionThrewException', 'storyMissing']) {
    channel.on(event, (error) => window.visit?.faults.push(`${event}: ${error?.message ?? error?.title ?? error}`));
  }
  const finish = (id) => window.visit?.id === id && (window.visit.rendered = true);
  channel.on('docsRendered', finish);
  channel.on('storyFinished', ({ storyId }) => finish(storyId));
}

/** Changes page as the sidebar does, which keeps the scripts and shaders that are already loaded. */
function open({ id, type }) {
  window.visit = { id, type, faults: [] };
  window.__STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', { storyId: id, viewMode: type });
}

function hasLoaded() {
  const { type, rendered, faults } = window.visit;
  if (faults.length || !rendered) return faults.length > 0;
  // Each figure of a docs page is drawn as a story too, so here it only has to mount.
  if (type === 'docs') {
    if (document.querySelector('.lw-lesson-waiting')) return false;
    return [...document.querySelectorAll('#storybook-docs .sb-story')].every((story) =>
      story.querySelector('[id$=-inner] > *'),
    );
  }
  // A picture off screen is not drawn, and one with a progress bar is being path traced, which can take minutes.
  const isDue = (picture) => picture.checkVisibility() && picture.getBoundingClientRect().top < innerHeight;
  const loading = [...document.querySelectorAll('[data-state=loading]')].filter(isDue);
  return !loading.length || document.querySelector('.lw-canvas :is(progress, [role=progressbar])') !== null;
}

async function audit(type) {
  const scope = type === 'story' ? '#storybook-root' : '#storybook-docs';
  // Landmarks belong to Storybook's own page, round this frame.
  const { violations } = await window.axe.run(scope, {
    resultTypes: ['violations'],
    rules: { region: { enabled: false } },
  });
  const links = [...document.querySelectorAll(`${scope} a[href*="?path=/"]`)];
  return {
    faults: [
      ...window.visit.faults,
      ...(document.body.classList.contains('sb-show-errordisplay') ? ['Storybook shows its error page'] : []),
      ...violations.map(
        ({ id, help, nodes }) =>
          `${id}: ${help} (${nodes.length}): ${nodes[0].html.slice(0, 160)} ${nodes[0].any[0]?.message ?? ''}`,
      ),
    ],
    links: links.map(({ href }) => /path=\/\w+\/([\w-]+)/.exec(href)?.[1]),
  };
}

const server = await preview({
  configFile: false,
  appType: 'mpa',
  logLevel: 'silent',
  build: { outDir },
  preview: { host: '127.0.0.1', port: 0 },
});
const [url] = server.resolvedUrls.local;
const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1200, height: 900 }, reducedMotion: 'reduce' });
page.setDefaultTimeout(120_000);
let complaints = [];
page.on('pageerror', (error) => complaints.push(`uncaught: ${error.message}`));
page.on('console', (message) => {
  if (message.type() === 'error') complaints.push(`console: ${message.text()} (${message.location().url})`);
});

async function start() {
  await page.goto(`${url}iframe.html`);
  await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__?.storyStoreValue);
  await page.evaluate(listen);
  const globals = { theme, a11y: { manual: true } };
  await page.evaluate((globals) => window.__STORYBOOK_PREVIEW__.onUpdateGlobals({ globals }), globals);
  await page.evaluate(axe.source);
}

async function check({ id, type }) {
  await page.evaluate(open, { id, type });
  await page.waitForFunction(hasLoaded, null, { polling: 50 });
  const { faults, links } = await page.evaluate(audit, type);
  return [...complaints, ...faults, ...links.filter((link) => !index[link]).map((link) => `broken link: ${link}`)];
}

let failed = 0;
await start();
for (const entry of entries) {
  const faults = await check(entry).catch(async (error) => {
    // A page that hangs must not take the later ones with it.
    await start();
    return [...complaints, error.message];
  });
  console.log(`${faults.length ? 'FAIL' : 'ok  '} ${entry.id}`);
  for (const fault of new Set(faults)) console.log(`       ${fault}`);
  complaints = [];
  if (faults.length) failed++;
}
await browser.close();
await server.close();
console.log(`${entries.length - failed} of ${entries.length} pages are clean.`);
process.exitCode = failed ? 1 : 0;
