import assert from 'node:assert/strict';
import { addSheet, changedCells, keep, photograph, styleOf } from './page.js';

/** A canvas's children are the host's to style. */
const HOSTS_OWN = ['children'];
/** The one limit: a root with a class of the host's gives way to every later layer, unless that is Tailwind's reset. */
const GIVES_WAY = { 'a zeroing reset in a layer, after': ['classes'] };

/** Every widget looks as it does on a blank page, under each stylesheet and in either order. */
export async function checkResets({ page, settle }, sheets) {
  const blank = await photograph(page);
  assert.ok(
    blank.cells.every(({ bottom, height }) => height > 20 && bottom <= blank.height),
    'A cell is out of view.',
  );
  keep('blank', blank);
  const failures = [];
  for (const [name, css] of Object.entries(sheets)) {
    for (const order of ['before', 'after']) {
      const title = `${name}, ${order}`;
      await addSheet(page, css, order);
      await settle();
      const picture = await photograph(page);
      const excused = [...HOSTS_OWN, ...(GIVES_WAY[title] ?? [])];
      const changed = changedCells(blank, picture).filter((cell) => !excused.includes(cell));
      if (changed.length === 0) continue;
      keep(title, picture);
      failures.push(`${title}: ${changed.join(', ')}`);
    }
  }
  assert.deepEqual(failures, [], `See test-results/stylesheets/.\n${failures.join('\n')}`);

  await addSheet(page, 'b { font-weight: 100 } section > div { margin-top: 7px }');
  assert.equal(await styleOf(page, '[data-name=children] b', 'font-weight'), '100');
  assert.equal(await styleOf(page, 'section > .lw-material-picker', 'margin-top'), '7px');
}

export const UTILITIES = ['pt-8', 'p-0', 'mt-4', 'max-w-none', 'rounded-none', 'border-4', 'aspect-square', 'hidden'];

/** Variables, rules on classes and utilities on roots still win. */
export async function checkRestyling({ page }, sheets) {
  const expectStyle = async (selector, styles) => {
    for (const [property, value] of Object.entries(styles))
      assert.equal(await styleOf(page, selector, property), value, `${property} of ${selector}`);
  };
  const rules = `:root { --lw-radius: 3px; --lw-muted: rgb(1, 2, 3) } .lw-panel { padding: 5px } .lw-title { font-weight: 300 }
    .lw-number { display: grid } .lw-diagram-axis { stroke: red }`;
  for (const order of ['before', 'after']) {
    await addSheet(page, sheets['Tailwind 4'] + rules, order);
    await expectStyle('.lw-material-picker', { 'border-radius': '3px', padding: '5px' });
    await expectStyle('.lw-label', { color: 'rgb(1, 2, 3)' });
    await expectStyle('.lw-title', { 'font-weight': '300' });
    await expectStyle('.lw-number', { display: 'grid' });
    await expectStyle('.lw-diagram-axis', { stroke: 'rgb(255, 0, 0)' });
  }

  const [panel, inline, canvas] = ['.lw-panel.mine', '.lw-inline.mine', '[data-name=children] .lw-canvas'];
  await addSheet(
    page,
    `${sheets['Tailwind 3']} @layer mine { .mine { padding: 9px; margin: 2px; border-width: 3px } }`,
  );
  for (const root of [panel, inline]) await expectStyle(root, { padding: '9px' });
  await expectStyle(panel, { 'border-width': '3px' });
  await expectStyle(inline, { margin: '2px' });

  const inOneLayer = await page.evaluate(() => document.querySelector('link[rel=stylesheet]').href);
  const layered = `@layer lw, mine; @import '${inOneLayer}' layer(lw); @layer mine { .lw-title { font-weight: 300 } }`;
  const link = page.locator('link[rel=stylesheet]');
  await link.evaluate((element) => (element.media = 'print'));
  await addSheet(page, layered);
  await page.waitForFunction(() => getComputedStyle(document.querySelector('.lw-panel')).display === 'grid');
  await expectStyle('.lw-title', { 'font-weight': '300' });
  await link.evaluate((element) => (element.media = 'all'));

  const withClasses = async (selector, names, styles) => {
    const toggle = () =>
      page.locator(selector).evaluate(({ classList }, all) => all.forEach((name) => classList.toggle(name)), names);
    await toggle();
    await expectStyle(selector, styles);
    await toggle();
  };
  for (const [css, order] of [
    [sheets['Tailwind 4'], 'after'],
    [`@layer properties, theme, base, lw, components, utilities; ${sheets['Tailwind 4']}`, 'before'],
    [sheets['Tailwind 3'], 'before'],
  ]) {
    await addSheet(page, css, order);
    await withClasses(panel, ['mt-4'], { 'margin-top': '16px', padding: '11.05px 12.35px', 'border-width': '1px' });
    await withClasses(panel, ['pt-8'], { padding: '32px 12.35px 11.05px' });
    await withClasses(panel, ['p-0', 'border-4'], { padding: '0px', 'border-width': '4px' });
    await withClasses(panel, ['max-w-none', 'rounded-none'], { 'max-width': 'none', 'border-radius': '0px' });
    await withClasses(panel, ['hidden'], { display: 'none' });
    await withClasses(inline, ['mt-4'], { margin: '16px 2.1px -4.2px' });
    await withClasses(canvas, ['aspect-square'], { 'aspect-ratio': '1 / 1' });
  }
}
