import assert from 'node:assert/strict';
import { packedRings } from '../../support/compressed-files.js';
import { withPreview } from '../commands.js';
import { policy } from './check-policy.js';

/** The decoders come through a host's bundler, and need only leave to run WebAssembly. Without it they say so. */
export async function checkDecoders(folder, browser) {
  const { corners, files } = packedRings();
  for (const isAllowed of [true, false]) {
    const visit = async (url) => {
      const page = await browser.newPage();
      await page.goto(`${url}decoders.html`);
      for (const [name, bytes] of Object.entries(files)) {
        const result = await page.evaluate((all) => window.cornersIn(all), [...bytes]);
        if (isAllowed || name.endsWith('.zip')) assert.equal(result, corners, `${name}: ${result}`);
        else assert.match(result, /compression.*add 'wasm-unsafe-eval' to script-src/);
      }
      await page.close();
    };
    const header = isAllowed ? policy.replace('script-src', "script-src 'wasm-unsafe-eval'") : policy;
    await withPreview(folder, visit, { 'Content-Security-Policy': header });
  }
}
