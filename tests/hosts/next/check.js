import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bin, importFrom, run, withServer } from '../commands.js';
import { checkExample } from '../example.js';
import { checkLessons, lessonsPage } from '../lessons.js';
import { complaintsOf, withBrowser } from '../pages.js';

const twoFrames = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

const boxes = () =>
  [...document.querySelectorAll('.lw-canvas, .lw-panel, .lw-picture, input, p')].map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return `${element.localName}.${element.className} ${x} ${y} ${width} ${height}`;
  });

function layoutShift() {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'layout-shift', buffered: true });
  return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
}

/** Holds the scripts back until the server's HTML is painted and measured, then lets the page hydrate. */
async function hydrate(browser, url, waitForLighting) {
  const page = await browser.newPage({ viewport: { width: 800, height: 2000 } });
  const complaints = complaintsOf(page);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js*', (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForFunction(() => document.readyState !== 'loading' && performance.getEntriesByType('paint').length);
  const before = await page.evaluate(boxes);
  release();
  await page.locator('[data-state=ready]').first().waitFor();
  await page.evaluate(waitForLighting);
  await page.evaluate(twoFrames);
  const seen = { complaints, before, after: await page.evaluate(boxes), shift: await page.evaluate(layoutShift) };
  await page.close();
  return seen;
}

async function checkHydration(browser, url, mode, waitForLighting) {
  const { complaints, before, after, shift } = await hydrate(browser, url, waitForLighting);
  assert.deepEqual(complaints, []);
  assert.deepEqual(after, before);
  assert.equal(shift, 0);

  const faulty = await hydrate(browser, `${url}/faulty`, waitForLighting);
  assert.ok(faulty.shift > 0, 'The check missed a layout shift.');
  if (mode === 'development') assert.match(faulty.complaints.join(), /hydrat/, 'The check missed a mismatch.');
}

export async function check(folder) {
  const { waitForLighting } = await importFrom(folder, 'react-lighting-widgets/testing');
  const command = bin(folder, 'next');
  mkdirSync(join(folder, 'app/lessons'));
  writeFileSync(join(folder, 'app/lessons/page.jsx'), lessonsPage);
  for (const mode of ['production', 'development']) {
    const env = { NODE_ENV: mode, NEXT_IGNORE_INCORRECT_LOCKFILE: '1' };
    run(folder, command, ['build'], env);
    const args = (port) => ['start', '--hostname', '127.0.0.1', '--port', port];
    await withServer({ cwd: folder, command, args, env }, async (url) => {
      const html = await (await fetch(url)).text();
      assert.match(html, /<p id="diffuse">0\.400<\/p>/, 'The server did not work out 0.5 × n·l.');
      assert.match(html, /data-state="loading"/);
      await withBrowser((browser) => checkHydration(browser, url, mode, waitForLighting));
      await (mode === 'production' ? checkExample(url) : checkLessons(`${url}/lessons`));
    });
  }
}
