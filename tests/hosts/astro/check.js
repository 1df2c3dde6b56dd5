import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { bin, importFrom, run, withServer } from '../commands.js';
import { complaintsOf, withBrowser } from '../pages.js';

const meanOf = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const brightnessOf = ({ data }) => meanOf(data.filter((_, i) => i % 4 < 3));
const gapBetween = (a, b) => meanOf(a.data.map((byte, i) => Math.abs(byte - b.data[i])));

async function open(browser, url, options) {
  const page = await browser.newPage({ viewport: { width: 800, height: 900 }, ...options });
  const complaints = complaintsOf(page);
  await page.goto(url);
  return { page, complaints };
}

/** Three islands share one scene, and the poster is the picture that replaces it. */
async function checkFigure(browser, url, poster, waitForLighting) {
  const still = await open(browser, url, { javaScriptEnabled: false });
  assert.ok(await still.page.locator('.lw-poster').isVisible(), 'With no script, the poster does not show.');

  const { page, complaints } = await open(browser, url);
  await page.waitForFunction(() => !document.querySelector('astro-island[ssr], [aria-busy=true]'));
  assert.equal(await page.locator('p .lw-scene-slider').count(), 1, 'The slider is not in its paragraph.');
  async function picture() {
    await page.evaluate(waitForLighting);
    const data = await page.locator('.lw-canvas canvas').evaluate((canvas) => canvas.toDataURL().split(',')[1]);
    return PNG.sync.read(Buffer.from(data, 'base64'));
  }

  const first = await picture();
  assert.deepEqual([first.width, first.height], [poster.width, poster.height]);
  assert.ok(gapBetween(first, poster) < 0.5, 'The poster is not the first picture.');
  assert.ok(!(await page.locator('.lw-poster').isVisible()), 'The poster outstays the first picture.');

  const phrase = page.getByRole('button', { name: 'toon shading' });
  await phrase.click();
  await page.getByRole('button', { name: 'toon shading', pressed: true }).waitFor();
  const toon = await picture();
  assert.ok(gapBetween(toon, first) > 1, 'The phrase did not change the picture.');

  await page.getByRole('slider', { name: /intensity/i }).press('Home');
  assert.ok(brightnessOf(await picture()) < 0.7 * brightnessOf(toon), 'The slider did not dim the picture.');
  assert.deepEqual(complaints, []);
}

/** A lesson hydrates, fits a phone, and follows a real pointer. */
async function checkLesson(browser, url, waitForLighting) {
  const { page, complaints } = await open(browser, url, { viewport: { width: 320, height: 700 } });
  await page.locator('[data-state=ready]').first().waitFor();
  await page.evaluate(waitForLighting);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);

  const tip = (name) => page.getByRole('button', { name: `The tip of ${name}` });
  await tip('q').dragTo(tip('p'), { force: true });
  await page.getByRole('img', { name: 'p × q points nowhere.' }).waitFor();
  assert.deepEqual(complaints, []);
}

export async function check(folder) {
  const { waitForLighting } = await importFrom(folder, 'react-lighting-widgets/testing');
  const command = bin(folder, 'astro');
  run(folder, command, ['build']);
  const built = (path) => readFileSync(join(folder, 'dist', path));
  assert.match(String(built('lesson/index.html')), /Lighting is a matter of directions/);

  const args = (port) => ['preview', '--host', '127.0.0.1', '--port', port];
  await withServer({ cwd: folder, command, args }, (url) =>
    withBrowser(async (browser) => {
      await checkFigure(browser, url, PNG.sync.read(built('lamp.png')), waitForLighting);
      await checkLesson(browser, `${url}/lesson/`, waitForLighting);
    }),
  );
}
