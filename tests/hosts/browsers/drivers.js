// Each driver opens the page at `url` and returns its browser's version and what the page's `measure()` gives.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { importFrom, run, until, withServer } from '../commands.js';
import { withBrowser } from '../pages.js';

const isReady = () => document.readyState === 'complete' && 'measure' in window;
const measure = () => window.measure();

function locate(command, variable, debianPackage) {
  try {
    return process.env[variable] ?? execFileSync('which', [command], { encoding: 'utf8' }).trim();
  } catch (cause) {
    throw new Error(`Found no ${command}. Install Debian's ${debianPackage}, or set ${variable}.`, { cause });
  }
}

const Chromium = (url) =>
  withBrowser(async (browser) => {
    const page = await browser.newPage();
    await page.goto(url);
    await page.waitForFunction(isReady);
    return { version: browser.version(), ...(await page.evaluate(measure)) };
  });

async function Firefox(url, folder) {
  const { default: puppeteer } = await importFrom(folder, 'puppeteer-core');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: locate('firefox-esr', 'FIREFOX_PATH', 'firefox-esr'),
    // The page is at a loopback address; with no DNS, the browser's own services reach nothing.
    extraPrefsFirefox: { 'network.dns.disabled': true, 'network.proxy.type': 0, 'toolkit.telemetry.enabled': false },
  });
  try {
    const page = await browser.newPage();
    await page.goto(url);
    await page.waitForFunction(isReady);
    return { version: (await browser.version()).replace(/.*\//, ''), ...(await page.evaluate(measure)) };
  } finally {
    await browser.close();
  }
}

function WebKitGTK(url, folder) {
  const command = locate('WebKitWebDriver', 'WEBKIT_DRIVER_PATH', 'webkit2gtk-driver');
  const args = (port) => ['--host=127.0.0.1', `--port=${port}`];
  const env = { XDG_CACHE_HOME: join(folder, '.cache'), NO_AT_BRIDGE: '1' };
  return withServer({ cwd: folder, command, args, env }, async (driver) => {
    async function send(method, path, body) {
      const response = await fetch(`${driver}/session${path}`, { method, body: JSON.stringify(body) });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`);
      return value;
    }
    const { sessionId, capabilities } = await send('POST', '', { capabilities: {} });
    try {
      await send('POST', `/${sessionId}/timeouts`, { script: 180_000 });
      const execute = (work) => send('POST', `/${sessionId}/execute/sync`, { script: `return (${work})()`, args: [] });
      await send('POST', `/${sessionId}/url`, { url });
      // The driver can answer before the page's scripts have run, and a script fails if its page is replaced under it.
      await until(`${url} did not load in WebKitGTK`, () => execute(isReady));
      return { version: capabilities.browserVersion, ...(await execute(measure)) };
    } finally {
      await send('DELETE', `/${sessionId}`);
    }
  });
}

export const drivers = { Chromium, Firefox, WebKitGTK };

/** Runs a script that uses the drivers. Firefox has WebGL only with a display, even when headless. */
export function inEngines(script, folder) {
  const args = ['--auto-servernum', process.execPath, script, folder];
  process.stdout.write(run(folder, 'xvfb-run', args, { LIBGL_ALWAYS_SOFTWARE: '1', GDK_BACKEND: 'x11' }));
}
