import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { withPreview } from '../commands.js';
import { complaintsOf } from '../pages.js';

const POLICY = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";

const append = (page, tag, props) =>
  page.evaluate(([name, all]) => document.body.append(Object.assign(document.createElement(name), all)), [tag, props]);

/** The modules load as they are needed, under a strict policy, and answer a real keyboard. */
async function checkModules(page, url, { waitForLighting }) {
  const complaints = complaintsOf(page);
  const fetched = [];
  page.on('request', (request) => request.url().endsWith('.js') && fetched.push(request.url()));
  await page.goto(`${url}article.html`);
  await page.evaluate(waitForLighting);
  assert.ok(fetched.length <= 3, `A first canvas fetched ${fetched.join(', ')}.`);

  await append(page, 'lw-scene-slider', { sceneId: 'lamp', path: 'camera.fov' });
  await append(page, 'lw-vector-diagram', {});
  await page.evaluate(() => addEventListener('keydown', ({ key }) => (window.keys = [...(window.keys ?? []), key])));
  const field = page.locator('lw-scene-slider input:not([type=range])');
  await field.fill('');
  await field.pressSequentially('25');
  await field.press('Enter');
  assert.equal(await page.locator('lw-canvas').evaluate(({ scene }) => scene.camera.fov), 25);
  assert.equal(await page.evaluate(() => window.keys), undefined, "Typing reached the page's shortcuts.");
  const grip = page.getByRole('slider', { name: 'Light' });
  const before = await grip.getAttribute('aria-valuenow');
  await grip.press('ArrowRight');
  assert.notEqual(await grip.getAttribute('aria-valuenow'), before);
  assert.deepEqual(complaints, []);

  await page.route('**/ShapePicker*', (route) => route.abort());
  await append(page, 'lw-shape-picker', {});
  await page.getByText('<lw-shape-picker> could not be loaded').waitFor();
}

/** With the one script in its head, a page never moves, and prints a picture that was never on screen. */
async function checkSteady(page, folder) {
  const path = join(folder, 'steady.html');
  writeFileSync(
    path,
    `<!doctype html><script src="standalone.js"></script>
    <p>A <lw-scene-slider scene-id="a" path="camera.fov" inline></lw-scene-slider> slider.</p>
    <lw-material-picker scene-id="a"></lw-material-picker><p>Prose.</p>
    <lw-canvas scene-id="a" scene="{}" style="width: 200px"></lw-canvas><p style="height: 5000px">More.</p>
    <lw-canvas id="last" style="width: 200px"></lw-canvas>`,
  );
  await page.goto(pathToFileURL(path).href);
  await page.locator('.lw-canvas[data-state=ready]').waitFor();
  const shifts = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().map(({ value }) => value);
  });
  assert.deepEqual(shifts, []);
  const last = page.locator('#last .lw-canvas');
  assert.equal(await last.getAttribute('data-state'), 'loading');
  await page.pdf();
  assert.equal(await last.getAttribute('data-state'), 'ready');
}

export async function checkArticle(folder, browser, testing) {
  const visit = async (url) => checkModules(await browser.newPage(), url, testing);
  await withPreview(folder, visit, { 'Content-Security-Policy': POLICY });
  await checkSteady(await browser.newPage(), folder);
}
