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

/** Fewer make a quick, rough run. */
const PAGES = Number(process.env.BENCH_PAGES ?? 7);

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
  const [pages] = await interleave(run, PAGES, [call]);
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
      [1, 0.9],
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
  async *crowds(run) {
    for (const [name, count, shadows] of [
      ['500 spheres and a floor, one spot', 500, false],
      ["50 spheres with the spot's shadows", 50, true],
    ]) {
      const { ours, three } = await overPages(run, 'crowdFrames', count, shadows);
      yield ratio(`frame, ${name} / three.js`, ours, three, 0.9);
    }
    yield row("draw calls, an area light's shadows, 50 objects", await run('areaDraws', false), 400);
    yield row('the same, with 6 shapes and 50 materials', await run('areaDraws', true), 400);
    yield row('resizes while two canvases take 60 turns', await run('turns'), 0);
  },
  async *script(run) {
    const times = {};
    for (const [name, target, ...args] of [
      ['1 object', 1.5, 1],
      ["500 of a user's mesh", 0.8, 500, { mesh: true }],
      ['500 spheres', 0.8, 500],
      ['500 spheres, by setScene', 0.8, 500, { provider: true }],
      ['500 spheres of 500 colours', undefined, 500, { colors: true }],
    ]) {
      const { ours, fiber } = (times[name] = await overPages(run, 'script', ...args));
      yield ratio(`script, ${name} / react-three-fiber`, ours, fiber, target);
    }
    yield ratio('script, 10× objects', times['500 spheres'].ours, (await overPages(run, 'script', 50)).ours, 12);
  },
  async *stalls(run) {
    const changes = {
      'flat shading on a million triangles': { shading: { interpolation: 'flat' } },
      'overlays on a million triangles': { overlays: { wireframe: true, faceNormals: true, vertexNormals: true } },
      'a 4,096² JPEG': { map: 'image/jpeg' },
      'a translucent 4,096² PNG': { map: 'image/png' },
    };
    for (const [name, change] of Object.entries(changes)) {
      const [stalls] = await interleave(run, 3, [['stall', change]]);
      yield row(`longest stall, ${name}, ms`, median(stalls), 100);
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

/** Run only when named, since the peer's shader takes minutes to compile in software. */
export async function* tracerGroup(run) {
  const results = await interleave(run, 1, [
    ['trace', 'ours'],
    ['trace', 'theirs'],
  ]);
  const of = (key) => results.map((all) => all.map((result) => result[key]));
  yield ratio('a sample / three-gpu-pathtracer', ...of('sample'));
  yield ratio('the first sample / three-gpu-pathtracer', ...of('first'));
}

export async function* exercisesGroup(run) {
  const { check, picture } = await overPages(run, 'right');
  yield ratio('checking a right answer / renderScene at 640 × 480', check, picture, 20);
  const { time, stall } = await overPages(run, 'nameless');
  yield row('checking a wrong one that has no name, ms', median(time));
  yield row('longest stall meanwhile, ms', median(stall), 100);
}

/** Blinn's model as an author would write it, with all its guards, beside the built-in one. */
export async function* modelsGroup(run) {
  for (const lights of [1, 8]) {
    const times = await overPages(run, 'race', lights, lights > 1 ? 15 : 40);
    yield ratio(`frame, ${lights} lights, an author's Blinn / built-in`, times[0], times[1], 1.2);
  }
}

/** Runs groups against the page in a folder. */
export async function benchPage(folder, groups, report) {
  const options = launchOptions();
  const server = await servePage(folder);
  const browser = await chromium.launch({ ...options, args: [...options.args, ...FLAGS] });
  async function run(name, ...args) {
    const page = await browser.newPage({ viewport: { width: 1320, height: 1000 } });
    await page.goto(server.url);
    const result = await page.evaluate(([name, args]) => globalThis.bench[name](...args), [name, args]);
    await page.close();
    return result;
  }
  try {
    for (const group of groups) for await (const line of group(run)) report(line);
  } finally {
    await browser.close();
    server.close();
  }
}
