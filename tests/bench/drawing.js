// Times a first drawScene beside starting headless Chromium for the same picture, each in a new Node process.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { buildEsm } from '../../scripts/build/bundles.js';
import { ratio } from './report.js';
import { servePage } from './serve.js';

const ROUNDS = 7;

async function draw(...args) {
  const { stdout } = await promisify(execFile)(process.execPath, [
    join(import.meta.dirname, 'drawing/run.js'),
    ...args,
  ]);
  return JSON.parse(stdout);
}

export async function benchDrawing() {
  await buildEsm();
  const server = await servePage('drawing');
  const [ours, theirs] = [[], []];
  try {
    // The first round only fills the disk's cache.
    for (let round = 0; round <= ROUNDS; round++) {
      ours.push(await draw());
      theirs.push(await draw(server.url));
    }
  } finally {
    server.close();
  }
  const [a, b] = [ours, theirs].map(([{ bytes }]) => Buffer.from(bytes, 'base64'));
  if (a.filter((byte, i) => !(Math.abs(byte - b[i]) <= 8)).length > 0.01 * a.length) {
    throw new Error('drawScene and Chromium drew different pictures.');
  }
  const compare = (name, key) => ratio(name, ...[ours, theirs].map((runs) => runs.slice(1).map((run) => run[key])), 1);
  return [
    compare('a first drawScene / starting Chromium for the same picture', 'whole'),
    compare('the same, without importing ./core or Playwright', 'drawing'),
  ];
}
