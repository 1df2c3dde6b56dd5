import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { root } from '../../../scripts/entries.js';
import { importFrom } from '../commands.js';

/** Opens the page of every widget, with every section unfolded. */
export async function openPage(browser, url, folder, options) {
  const { waitForLighting } = await importFrom(folder, 'react-lighting-widgets/testing');
  const page = await browser.newPage(options);
  await page.goto(url);
  await page.locator('.lw-disclosure').first().waitFor();
  await page.evaluate(() => document.querySelectorAll('[aria-expanded=false]').forEach((button) => button.click()));
  // One canvas fails on purpose, so each cell is awaited by itself.
  const settle = async () => {
    for (const cell of await page.locator('section:not([data-name=error])').all()) {
      if (await cell.locator('[data-state]').count()) await cell.evaluate(waitForLighting);
    }
    await page.evaluate(() => document.fonts.ready);
  };
  await settle();
  return { page, settle };
}

/** Puts `css` before or after the library's stylesheet, in place of the last one given. */
export const addSheet = (page, css, order = 'after') =>
  page.evaluate(
    ([css, order]) => {
      document.getElementById('host')?.remove();
      const style = Object.assign(document.createElement('style'), { id: 'host', textContent: css });
      document.querySelector('link[rel=stylesheet]')[order](style);
    },
    [css, order],
  );

export const styleOf = (page, selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

/** A picture of the page, and the place of each cell in it. */
export async function photograph(page) {
  const cells = await page
    .locator('section')
    .evaluateAll((all) => all.map((cell) => ({ name: cell.dataset.name, ...cell.getBoundingClientRect().toJSON() })));
  const file = await page.screenshot();
  return { cells, file, ...PNG.sync.read(file) };
}

/** The names of the cells that have moved, or in which a pixel differs by more than antialiasing might. */
export function changedCells(expected, actual) {
  const differs = (cell, index) => {
    if (JSON.stringify(cell) !== JSON.stringify(actual.cells[index])) return true;
    for (let y = Math.floor(cell.top); y < cell.bottom; y++) {
      const [start, end] = [cell.left, cell.right].map((x) => 4 * (y * expected.width + Math.round(x)));
      for (let at = start; at < end; at++) if (Math.abs(expected.data[at] - actual.data[at]) > 8) return true;
    }
    return false;
  };
  return expected.cells.filter(differs).map(({ name }) => name);
}

export function keep(name, { file }) {
  const folder = join(root, 'test-results/stylesheets');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.png`), file);
}
