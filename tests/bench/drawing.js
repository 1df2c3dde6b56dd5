// Times drawScene in a new Node process, beside starting headless Chromium for the same picture.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { buildEsm } from '../../scripts/build/bundles.js';
import { root } from '../../scripts/entries.js';
import { launchOptions } from '../support/browser.js';
import { ratio } from './report.js';
import { servePage } from './serve.js';

const SIZE = { width: 320, height: 240 };
const ROUNDS = 7;

const SCRIPT = `
  const start = performance.now();
  const { drawScene } = await import(${JSON.stringify(pathToFileURL(join(root, 'dist/esm/core.js')))});
  const { data } = await drawScene({}, ${JSON.stringify(SIZE)});
  console.log(JSON.stringify({ time: performance.now() - start, bytes: Buffer.from(data).toString('base64') }));`;

/** Each side starts in a running Node, and ends with the pixels there. Playwright's own loading is not counted. */
function onProcessor() {
  const { time, bytes } = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', SCRIPT]));
  return { time, data: Buffer.from(bytes, 'base64') };
}

async function inChromium(options, url) {
  const start = performance.now();
  const browser = await chromium.launch(options);
  try {
    const page = await browser.newPage();
    await page.goto(url);
    const data = Buffer.from(await page.evaluate((size) => globalThis.bench.picture(size), SIZE), 'latin1');
    return { time: performance.now() - start, data };
  } finally {
    await browser.close();
  }
}

export async function benchDrawing() {
  await buildEsm();
  const [options, server] = [launchOptions(), await servePage('drawing')];
  const [ours, theirs] = [[], []];
  try {
    // The first round only fills the disk's cache.
    for (let round = 0; round <= ROUNDS; round++) {
      ours.push(onProcessor());
      theirs.push(await inChromium(options, server.url));
    }
  } finally {
    server.close();
  }
  const apart = ours[0].data.filter((byte, i) => !(Math.abs(byte - theirs[0].data[i]) <= 8)).length;
  if (apart > 0.01 * ours[0].data.length) throw new Error('drawScene and Chromium drew different pictures.');
  const times = (runs) => runs.slice(1).map(({ time }) => time);
  return [ratio('drawScene, cold / starting Chromium for the same picture', times(ours), times(theirs), 1)];
}
