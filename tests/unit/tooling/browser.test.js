import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { launchOptions } from '../../support/browser.js';

const choose = (env) => launchOptions({ env, platform: 'linux', arch: 'arm64' }).executablePath;

test('CHROME_PATH names the browser, and must exist', () => {
  expect(choose({ CHROME_PATH: process.execPath })).toBe(process.execPath);
  expect(() => choose({ CHROME_PATH: '/no/such/chrome' })).toThrow('CHROME_PATH is "/no/such/chrome"');
});

test('a machine that cannot run the bundled browser uses the one on PATH', ({ onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), 'browser-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'chromium'), '');
  expect(choose({ PATH: folder })).toBe(join(folder, 'chromium'));
});
