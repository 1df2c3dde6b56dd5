import assert from 'node:assert/strict';
import { addSheet, keep, photograph, styleOf } from './page.js';

/** Imitates a browser from before `light-dark()`, `color-mix()` and `subgrid`, by giving them names that none knows. */
export async function checkOldBrowser({ page, settle }) {
  await addSheet(page, '');
  const colours = () =>
    page.locator('[data-lw-symbol]').evaluateAll((all) => all.map((element) => getComputedStyle(element).color));
  const modern = await colours();
  assert.ok(new Set(modern).size >= 10);

  const css = await page.evaluate(async () =>
    (await fetch(document.querySelector('link[rel=stylesheet]').href)).text(),
  );
  await addSheet(page, css.replace(/light-dark\(|color-mix\(|subgrid/g, 'unknown-$&'));
  await page.evaluate(() => document.querySelector('link[rel=stylesheet]').remove());
  await settle();
  keep('old browser', await photograph(page));
  assert.deepEqual(await colours(), modern);
  assert.equal(await styleOf(page, ':not(:checked) + .lw-switch-track', 'border'), '1px solid rgb(91, 98, 112)');
  for (const selector of ['.lw-number', '.lw-segments', '.lw-light[data-open]'])
    assert.notEqual(await styleOf(page, selector, 'background-color'), 'rgba(0, 0, 0, 0)', selector);
  assert.notEqual(await styleOf(page, '.lw-diagram-knob > :nth-child(2)', 'fill'), 'none');
  assert.equal((await styleOf(page, '.lw-diagram-key', 'grid-template-columns')).split(' ').length, 3);
}

/** Under a finger every field has text that iOS does not zoom in on, and room for it. */
export async function checkPhone({ page }) {
  keep('phone', await photograph(page));
  const fields = await page.locator('input[type=text], select').evaluateAll((all) =>
    all.map((field) => ({
      name: `${field.ariaLabel}: ${field.value}`,
      size: parseFloat(getComputedStyle(field).fontSize),
      // The two widths are rounded differently.
      cut: field.matches('input') && field.scrollWidth > field.clientWidth + 1,
    })),
  );
  assert.ok(fields.some(({ name }) => name.endsWith('-1.234')));
  assert.deepEqual(
    fields.filter(({ size, cut }) => size < 16 || cut),
    [],
  );
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
}
