// Holds each engine to the reference cases, a two-canvas page, the exercises' verdicts and large model files.
// Usage: xvfb-run node check-engines.js FOLDER
import assert from 'node:assert/strict';
import { withPreview } from '../commands.js';
import { drivers } from './drivers.js';

const [folder] = process.argv.slice(2);
const percent = (share) => `${(100 * share).toFixed(3)}%`;

function check(engine, { version, cases, page, verdicts, files, errors }) {
  const worst = cases.reduce((a, b) => (b.measured < a.measured ? b : a));
  console.log(
    `  ${engine} ${version}: of ${cases.length} cases the worst is ${worst.name}, with ${percent(worst.measured)}`,
    `of pixels within ${worst.levels} levels (needs ${percent(worst.share)})`,
  );
  assert.deepEqual(
    cases.filter(({ measured, share }) => !(measured >= share)),
    [],
  );
  assert.deepEqual(
    verdicts.filter(({ verdict, given }) => given !== verdict),
    [],
  );
  console.log(`    all ${verdicts.length} answers to the exercises got their verdicts`);
  assert.deepEqual(files, [[true], [true], [true, true]], `${engine} misreads a large file.`);
  assert.deepEqual(errors, []);

  const seen = `${engine}: ${JSON.stringify(page)}`;
  assert.deepEqual(page.sizes, ['320×240', '200×180'], seen);
  assert.ok(
    page.colours.every((count) => count > 200),
    `A picture is not a lit surface. ${seen}`,
  );
  assert.ok(page.unchanged[0] < 0.99 && page.unchanged[1] === 1, `The control must change one canvas. ${seen}`);
  assert.deepEqual(page.likeRenderScene, [1, 1], `A canvas differs from renderScene. ${seen}`);
  assert.ok(page.cornerAlpha === 0 && page.softEdge, `Transparency or antialiasing is missing. ${seen}`);
}

/** WebGL leaves the places of antialiasing samples to the driver, so edges differ between engines. */
function compare(teapot, chromium) {
  const gaps = Array.from({ length: teapot.length / 4 }, (_, pixel) =>
    Math.max(...[0, 1, 2, 3].map((k) => Math.abs(teapot[4 * pixel + k] - chromium[4 * pixel + k]))),
  );
  const over = (levels) => gaps.filter((gap) => gap > levels).length / gaps.length;
  console.log(
    `    antialiased teapot against Chromium's: ${percent(over(0))} of pixels differ,`,
    `${percent(over(2))} by over 2 levels, the worst by ${gaps.reduce((a, b) => Math.max(a, b))}`,
  );
  assert.ok(over(2) < 0.02, 'More than the edges differ.');
}

await withPreview(folder, async (url) => {
  let chromium;
  for (const [engine, drive] of Object.entries(drivers)) {
    const results = await drive(`${url}engine.html`, folder);
    check(engine, results);
    if (engine === 'Chromium') chromium = results.teapot;
    else compare(results.teapot, chromium);
  }
});
