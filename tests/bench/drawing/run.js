// Gets the default scene's pixels in a new Node process. Usage: node run.js [URL of page.js, for Chromium to open]
import { launchOptions } from '../../support/browser.js';

const SIZE = { width: 320, height: 240 };
const [url] = process.argv.slice(2);
const options = url && launchOptions();

const start = performance.now();
const { drawScene, chromium } = await (url ? import('playwright') : import('../../../dist/esm/core.js'));
const imported = performance.now();

const browser = await chromium?.launch(options);
async function inBrowser() {
  const page = await browser.newPage();
  await page.goto(url);
  return Buffer.from(await page.evaluate((size) => globalThis.bench.picture(size), SIZE), 'latin1');
}

try {
  const data = browser ? await inBrowser() : (await drawScene({}, SIZE)).data;
  const end = performance.now();
  const bytes = Buffer.from(data).toString('base64');
  console.log(JSON.stringify({ whole: end - start, drawing: end - imported, bytes }));
} finally {
  await browser?.close();
}
