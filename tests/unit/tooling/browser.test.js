import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { launchOptions } from '../../support/browser.js';

const choose = (env) => launchOptions(env).executablePath;

test('CHROME_PATH names the browser, and must exist', () => {
  expect(choose({ CHROME_PATH: process.execPath })).toBe(process.execPath);
  expect(() => choose({ CHROME_PATH: '/no/such/chrome' })).toThrow('CHROME_PATH is "/no/such/chrome"');
});

test('without it the browser comes from PATH, and a headless shell wins wherever it stands', ({ onTestFinished }) => {
  const [first, second] = [1, 2].map(() => mkdtempSync(join(tmpdir(), 'browser-')));
  onTestFinished(() => [first, second].forEach((folder) => rmSync(folder, { recursive: true })));
  const PATH = [first, second].join(delimiter);

  writeFileSync(join(first, 'chromium'), '');
  expect(choose({ PATH })).toBe(join(first, 'chromium'));
  writeFileSync(join(second, 'chromium-headless-shell'), '');
  expect(choose({ PATH })).toBe(join(second, 'chromium-headless-shell'));
});
