import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const args = [
  // Software WebGL2 draws the same pixels with or without a GPU.
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-accelerated-2d-canvas',
  '--force-color-profile=srgb',
  '--font-render-hinting=none',
  '--disable-quic',
];

// The headless shell comes first: it is the one that CI runs.
const commands = ['chromium-headless-shell', 'google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];

function installedBrowser(env) {
  const windowsFolders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(Boolean);
  const executablePath = [
    ...commands.flatMap((name) => (env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))),
    ...['Google Chrome', 'Chromium'].flatMap((name) =>
      ['/', env.HOME ?? '/'].map((base) => join(base, `Applications/${name}.app/Contents/MacOS/${name}`)),
    ),
    ...windowsFolders.flatMap((folder) =>
      ['Google/Chrome', 'Chromium'].map((name) => join(folder, name, 'Application/chrome.exe')),
    ),
  ].find((path) => existsSync(path));
  if (!executablePath) {
    throw new Error('Found no Chrome or Chromium. Install one, or set CHROME_PATH to its executable.');
  }
  return executablePath;
}

/** Playwright launch options for the browser at `CHROME_PATH`, else an installed one. */
export function launchOptions(env = process.env) {
  if (env.CHROME_PATH && !existsSync(env.CHROME_PATH)) {
    throw new Error(`CHROME_PATH is "${env.CHROME_PATH}", which does not exist.`);
  }
  return { args, executablePath: env.CHROME_PATH || installedBrowser(env) };
}

/** Starts the browser that the tests use, for scripts and host apps. */
export async function launchBrowser() {
  const { chromium } = await import('playwright');
  return chromium.launch(launchOptions());
}
