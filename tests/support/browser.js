import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { bundledBrowser } from './browser-bundled.js';

const args = [
  // Software WebGL2 draws the same pixels with or without a GPU.
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-accelerated-2d-canvas',
  '--force-color-profile=srgb',
  '--font-render-hinting=none',
  '--disable-quic',
];

function installedBrowser(env) {
  const commands = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
  const windowsFolders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(Boolean);
  const executablePath = [
    ...(env.PATH ?? '').split(delimiter).flatMap((folder) => commands.map((name) => join(folder, name))),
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
  return { executablePath };
}

/** Playwright launch options: `CHROME_PATH`, else the bundled Chromium on Linux x86-64, else an installed browser. */
export function launchOptions({ env, platform, arch } = process) {
  if (env.CHROME_PATH) {
    if (!existsSync(env.CHROME_PATH)) throw new Error(`CHROME_PATH is "${env.CHROME_PATH}", which does not exist.`);
    return { args, executablePath: env.CHROME_PATH };
  }
  return { args, ...(platform === 'linux' && arch === 'x64' ? bundledBrowser() : installedBrowser(env)) };
}

/** Starts the browser that the tests use, for scripts and host apps. */
export async function launchBrowser() {
  const { chromium } = await import('playwright');
  return chromium.launch(launchOptions());
}
