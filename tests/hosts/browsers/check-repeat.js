import assert from 'node:assert/strict';

/** The same scenes give the same bytes over 20 page loads, each with no cache and a history of its own. */
export async function checkRepeat(browser, url) {
  const loads = [];
  for (let seed = 0; seed < 20; seed++) {
    const page = await browser.newPage({ viewport: { width: 1000, height: 2000 } });
    await page.goto(`${url}repeat.html`);
    loads.push(await page.evaluate((seed) => window.drawAfterOthers(seed), seed));
    await page.close();
    assert.deepEqual({ seed, ...loads[seed] }, { seed, ...loads[0] });
  }
  for (const [name, { colours }] of Object.entries(loads[0])) assert.ok(colours > 1, `${name} is blank.`);
  assert.notEqual(loads[0].teapot.sha256, loads[0].transparent.sha256);
}
