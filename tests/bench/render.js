// Times this library beside three.js, react-three-fiber and a hand-written shader, in one browser.
import { chromium } from 'playwright';
import { launchOptions } from '../support/browser.js';
import { median, ratio, row } from './report.js';
import { servePage } from './serve.js';

const FLAGS = [
  // Otherwise every time would be rounded up to whole frames of the screen.
  '--disable-frame-rate-limit',
  '--disable-gpu-vsync',
  // Otherwise only the first cold start would be cold.
  '--disable-gpu-program-cache',
  '--disable-gpu-shader-disk-cache',
  '--js-flags=--expose-gc',
  '--enable-precise-memory-info',
];

/** Runs the calls in turn, each on a fresh page, `rounds` times over. Returns each call's results. */
async function interleave(run, rounds, calls) {
  const results = calls.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, call] of calls.entries()) results[i].push(await run(...call));
  }
  return results;
}

/**
 * Each contestant's median on each of several pages. SwiftShader compiles the same shader to code of differing speed,
 * by as much as a half, so one page is not enough.
 */
async function overPages(run, ...call) {
  const [pages] = await interleave(run, 7, [call]);
  return Object.fromEntries(
    Object.keys(pages[0]).map((name) => [name, pages.map((page) => median([page[name]].flat()))]),
  );
}

const sideBySide = (run, rounds, name, ...args) =>
  interleave(
    run,
    rounds,
    ['ours', 'fiber'].map((who) => [name, who, ...args]),
  );

const SCALES = { triangles: 40_000, objects: 100, lights: 25, canvases: 10 };

export const GROUPS = {
  async *frames(run) {
    for (const [lights, target] of [
      [1, 0.8],
      [8, 0.65],
      [64, 0.65],
    ]) {
      const { ours, three, hand, difference } = await overPages(run, 'frames', lights);
      if (Math.max(...difference) > 0.002)
        throw new Error(`The hand-written shader draws another picture, with ${lights} lights.`);
      yield ratio(`frame, ${lights} lights / three.js`, ours, three, target);
      yield ratio(`frame, ${lights} lights / hand-written`, ours, hand, 1.25);
    }
  },
  async *mounted(run) {
    const { ours, fiber } = await overPages(run, 'mountedFrames');
    yield ratio('mounted frame, 8 lights / react-three-fiber', ours, fiber, 0.85);
    const { links, uploads } = await run('edits');
    yield row('compiles for a colour, a position and shininess', links, 0);
    yield row('geometry uploads for the same', uploads, 0);
  },
  async *starts(run) {
    yield ratio('mount to first picture / react-three-fiber', ...(await sideBySide(run, 21, 'firstPicture')), 0.6);
    yield ratio('ninth light / react-three-fiber', ...(await sideBySide(run, 9, 'addLight', 9)), 0.5);
    // The last light for which this library compiles a shader.
    yield ratio('seventh light / react-three-fiber', ...(await sideBySide(run, 9, 'addLight', 7)));
    yield ratio('48 canvases / react-three-fiber', ...(await sideBySide(run, 3, 'gallery')), 0.3);
  },
  async *scaling(run) {
    for (const [what, count] of Object.entries(SCALES)) {
      const sizes = await interleave(
        run,
        3,
        [10, 1].map((times) => ['scaled', what, times * count]),
      );
      const of = (key) => sizes.map((results) => results.map((result) => result[key]));
      yield ratio(`10× ${what}: first picture`, ...of('first'), 12);
      yield ratio(`10× ${what}: next picture`, ...of('next'), 12);
      yield ratio(`10× ${what}: memory`, ...of('megabytes'), 12, 'MB');
    }
  },
  async *rays(run) {
    yield ratio(
      'path tracing, 10× triangles',
      ...(await interleave(run, 3, [
        ['trace', 100_000],
        ['trace', 10_000],
      ])),
      2,
    );
    yield row('probe on 100,000 triangles, ms', median(await run('probe')), 16);
  },
};

export async function benchRendering(groups, report) {
  const options = launchOptions();
  const server = await servePage('render');
  const browser = await chromium.launch({ ...options, args: [...options.args, ...FLAGS] });
  async function run(name, ...args) {
    const page = await browser.newPage({ viewport: { width: 1320, height: 1000 } });
    await page.goto(server.url);
    const result = await page.evaluate(([name, args]) => globalThis.bench[name](...args), [name, args]);
    await page.close();
    return result;
  }
  try {
    for (const group of groups) for await (const line of GROUPS[group](run)) report(line);
  } finally {
    await browser.close();
    server.close();
  }
}
