// Times loadModel beside three.js's loaders in Chromium.
import { chromium } from 'playwright';
import { launchOptions } from '../support/browser.js';
import { ring, writers } from '../support/model-files.js';
import { median, row as plainRow } from './report.js';
import { servePage } from './serve.js';

const SMALL = 100_000;
const LARGE = 1_000_000;
const ROUNDS = 5;

/** People take an answer within this time as immediate. */
const RESPONSIVE_MS = 100;

async function measure(page, format) {
  const call = (name, ...args) => page.evaluate(([name, args]) => globalThis.bench[name](...args), [name, args]);
  const runs = [
    ['ours', format, '/large', LARGE],
    ['three', format, '/large', LARGE],
    ['ours', format, '/small', SMALL],
  ];
  const times = runs.map(() => []);
  // The first round only warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [i, run] of runs.entries()) times[i].push(await call('time', ...run));
  }
  const [ours, three, small] = times.map((list) => median(list.slice(1)));
  const stalls = [];
  for (let round = 0; round < 3; round++) stalls.push(await call('stalls', '/large'));
  const [bytes, smallBytes] = [await call('allocated', '/large'), await call('allocated', '/small')];

  const row = (name, ...rest) => plainRow(`${format}: ${name}`, ...rest);
  const megabytes = (size) => `${(size / 1e6).toFixed(1)} MB`;
  return [
    row('time / three.js', ours / three, format === 'OBJ' ? 0.5 : 1, `${ours.toFixed()} / ${three.toFixed()} ms`),
    row('time at 10×', ours / small, 12, `${ours.toFixed()} / ${small.toFixed(1)} ms`),
    row('memory at 10×', bytes / smallBytes, 12, `${megabytes(bytes)} / ${megabytes(smallBytes)}`),
    row('longest stall while loading, ms', median(stalls.map(({ loading }) => loading)), RESPONSIVE_MS),
    row('longest stall in the first draw, ms', median(stalls.map(({ drawing }) => drawing))),
  ];
}

export async function benchLoaders() {
  const [small, large] = [ring(250, 200), ring(1000, 500)];
  const options = launchOptions();
  const server = await servePage('loaders');
  const browser = await chromium.launch({ ...options, args: [...options.args, '--js-flags=--expose-gc'] });
  const rows = [];
  try {
    for (const format of Object.keys(writers)) {
      server.files.set('/small', writers[format](small)).set('/large', writers[format](large));
      const page = await browser.newPage();
      await page.goto(server.url);
      rows.push(...(await measure(page, format)));
      await page.close();
    }
  } finally {
    await browser.close();
    server.close();
  }
  return rows;
}
