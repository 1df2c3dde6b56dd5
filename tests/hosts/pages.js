import { launchBrowser } from '../support/browser.js';

// The driver's remark that a picture was copied from software WebGL is the test machine's doing.
const harmless = /GPU stall due to ReadPixels/;

/** A list that gathers a page's uncaught errors, console errors and console warnings. */
export function complaintsOf(page) {
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type()) && !harmless.test(message.text()))
      complaints.push(message.text());
  });
  return complaints;
}

export async function withBrowser(work) {
  const browser = await launchBrowser();
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}
