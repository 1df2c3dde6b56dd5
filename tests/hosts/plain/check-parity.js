import assert from 'node:assert/strict';
import { withPreview } from '../commands.js';
import { complaintsOf } from '../pages.js';

/** Through a bundler, every exported widget has an element, with the markup and the layout that it has in React. */
export const checkParity = (folder, browser, { waitForLighting, pinLighting }) =>
  withPreview(folder, async (url) => {
    // Tall enough that both copies are on screen, where a widget does its work.
    const page = await browser.newPage({ viewport: { width: 800, height: 8000 } });
    const complaints = complaintsOf(page);
    await page.goto(`${url}parity.html`);
    await page.evaluate(pinLighting);
    for (const name of await page.evaluate(() => window.names)) {
      await page.evaluate((one) => window.show(one), name);
      await page.evaluate(waitForLighting);
      // Plots and editors fill in after the pictures. A difference that lasts is reported below.
      const agree = () => new Set(window.describeBoth().map(String)).size === 1;
      await page.waitForFunction(agree, null, { polling: 100 }).catch(async () => {
        const [inReact, asElement] = await page.evaluate(() => window.describeBoth());
        assert.deepEqual(asElement, inReact);
      });
    }
    assert.deepEqual(complaints, []);
    await page.close();
  });
