import { bin, run, withPreview } from '../commands.js';
import { withBrowser } from '../pages.js';
import { checkOldBrowser, checkPhone } from './check-devices.js';
import { checkResets, checkRestyling, UTILITIES } from './check-resets.js';
import { openPage } from './page.js';
import { hostSheets } from './sheets.js';

export async function check(folder) {
  run(folder, bin(folder, 'vite'), ['build']);
  const sheets = await hostSheets(folder, UTILITIES);
  await withPreview(folder, (url) =>
    withBrowser(async (browser) => {
      const open = (options) => openPage(browser, url, folder, options);
      const phone = await open({ viewport: { width: 320, height: 9000 }, hasTouch: true, isMobile: true });
      await checkPhone(phone);
      await phone.page.close();
      const desktop = await open({ viewport: { width: 1640, height: 3600 } });
      await checkResets(desktop, sheets);
      await checkRestyling(desktop, sheets);
      await checkOldBrowser(desktop);
    }),
  );
}
