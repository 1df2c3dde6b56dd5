import assert from 'node:assert/strict';
import { importFrom, run, withPreview } from '../commands.js';
import { complaintsOf } from '../pages.js';

export const policy =
  "default-src 'none'; script-src 'self'; style-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";

function recordViolations() {
  window.violations = [];
  addEventListener('securitypolicyviolation', (event) => window.violations.push(event.effectiveDirective), true);
}

async function checkPage(page, url, { waitForLighting, readPixels }) {
  const complaints = complaintsOf(page);
  await page.addInitScript(recordViolations);
  await page.goto(url);
  const canvas = page.locator('.lw-canvas').first();
  const colours = async () => {
    await page.evaluate(waitForLighting);
    return (await canvas.evaluateHandle(readPixels)).evaluate(({ data }) => new Set(new Uint32Array(data.buffer)).size);
  };
  await canvas.waitFor();
  const smooth = await colours();
  assert.ok(smooth > 200, 'The picture has too few colours to be a lit surface.');
  const handle = canvas.locator('.lw-handle').first();
  assert.notEqual(await handle.evaluate(({ style }) => style.left), '', 'A handle has no place.');

  await handle.press('ArrowLeft');
  await page
    .getByRole('radio', { name: /emerald/i })
    .first()
    .press('Space');
  await page
    .getByRole('slider', { name: /intensity/i })
    .first()
    .press('ArrowRight');
  await page.getByRole('button', { name: 'Add light' }).first().click();
  await page.getByText('Advanced').first().click();
  await page.locator('input[value=flat]').first().press('Space');
  assert.notEqual(await colours(), smooth);
  assert.deepEqual(complaints, []);

  // Violations arrive in order, so this deliberate one proves that the policy is on, and that none is still to come.
  await page.evaluate(() => void (new Image().src = 'data:,'));
  await page.waitForFunction(() => window.violations.includes('img-src'));
  assert.deepEqual(await page.evaluate(() => window.violations), ['img-src']);
}

/** Every widget draws and answers under the policy, rendered in the browser and hydrated from server HTML. */
export async function checkPolicy(folder, browser) {
  run(folder, process.execPath, ['render-strict.js']);
  const testing = await importFrom(folder, 'react-lighting-widgets/testing');
  const visit = async (url) => {
    assert.match(await (await fetch(`${url}strict-server.html`)).text(), /class="lw-canvas"/);
    for (const file of ['strict.html', 'strict-server.html']) {
      const page = await browser.newPage({ viewport: { width: 480, height: 900 } });
      await checkPage(page, url + file, testing);
      await page.close();
    }
  };
  await withPreview(folder, visit, { 'Content-Security-Policy': policy });
}
