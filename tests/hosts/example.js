import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { root } from '../../scripts/entries.js';
import { launchBrowser } from '../support/browser.js';
import { complaintsOf } from './pages.js';

/** The README's first `tsx` example, as written. */
export function readmeExample() {
  const [, code] = /^```tsx\r?\n([\s\S]*?)^```/m.exec(readFileSync(join(root, 'README.md'), 'utf8')) ?? [];
  assert.ok(code, 'README.md has no tsx example.');
  return code;
}

const dataUrl = (page) => page.locator('.lw-canvas[data-state=ready] canvas').evaluate((canvas) => canvas.toDataURL());
const decode = (url) => PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'));
const colours = ({ data }) => Array.from({ length: data.length / 4 }, (_, pixel) => data.readUInt32BE(pixel * 4));

async function expectChange(page, control, act) {
  const before = await dataUrl(page);
  await act();
  // Reaching a control may scroll the canvas off screen, where it does not draw.
  await page.locator('.lw-canvas canvas').scrollIntoViewIfNeeded();
  const changed = (old) => (document.querySelector('.lw-canvas[data-state=ready] canvas')?.toDataURL() ?? old) !== old;
  await page.waitForFunction(changed, before).catch(() => assert.fail(`${control} did not change the picture.`));
  const [old, now] = [before, await dataUrl(page)].map((url) => colours(decode(url)));
  assert.equal(now.length, old.length, `${control} resized the picture.`);
  const share = now.filter((colour, pixel) => colour !== old[pixel]).length / now.length;
  assert.ok(share > 0.01, `${control} changed under 1% of the picture.`);
}

async function expectThemeToFollowPage(page) {
  const themeUnder = (scheme) => {
    document.documentElement.style.colorScheme = scheme;
    const parts = [...document.querySelectorAll('div[class*=lw-], span[class*=lw-]')];
    return parts.map((part) => getComputedStyle(part).backgroundColor);
  };
  const [dark, light] = [await page.evaluate(themeUnder, 'dark'), await page.evaluate(themeUnder, 'light')];
  assert.notDeepEqual(dark, light, "The theme does not follow the page's color-scheme.");
}

/** Checks that the example served at `url` draws a lit, themed scene which each of its controls changes. */
export async function checkExample(url) {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const errors = complaintsOf(page);
    await page.goto(url);

    const first = await dataUrl(page).catch((error) => assert.fail([error.message, ...errors].join('\n')));
    assert.ok(new Set(colours(decode(first))).size > 200, 'The picture has too few colours to be a lit surface.');
    const [box, picture] = await Promise.all(
      ['.lw-canvas', '.lw-canvas canvas'].map((selector) => page.locator(selector).boundingBox()),
    );
    assert.ok(picture.height > 0.9 * box.height, 'The picture does not fill its box: is its CSS in styles.css?');
    assert.match(await page.locator('.lw-canvas').ariaSnapshot(), /teapot/i);

    const choose = (radio) => radio.press('Space');
    await expectChange(page, 'ShadingModeToggle', () => choose(page.locator('input[type=radio][value=flat]')));
    await expectChange(page, 'MaterialPicker', () => choose(page.getByRole('radio', { name: /emerald/i })));
    await expectChange(page, 'LightController', () =>
      page
        .getByRole('slider', { name: /intensity/i })
        .first()
        .press('Home'),
    );
    await expectThemeToFollowPage(page);
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
  }
}
