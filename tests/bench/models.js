// Times Blinn's model as an author would write it, with all its guards, beside the built-in one.
import { chromium } from 'playwright';
import { launchOptions } from '../support/browser.js';
import { median, ratio } from './report.js';
import { servePage } from './serve.js';

/** SwiftShader compiles the same shader to code of differing speed, so one page is not enough. */
const PAGES = 7;

export async function benchModels(report) {
  const options = launchOptions();
  const server = await servePage('models');
  const browser = await chromium.launch({ ...options, args: [...options.args, '--disable-gpu-program-cache'] });
  try {
    for (const lights of [1, 8]) {
      const medians = [[], []];
      for (let round = 0; round < PAGES; round++) {
        const page = await browser.newPage();
        await page.goto(server.url);
        const times = await page.evaluate((count) => globalThis.race(count, count > 1 ? 15 : 40), lights);
        times.forEach((own, k) => medians[k].push(median(own)));
        await page.close();
      }
      report(ratio(`frame, ${lights} lights, an author's Blinn / built-in`, ...medians, 1.2));
    }
  } finally {
    await browser.close();
    server.close();
  }
}
