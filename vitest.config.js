import { join } from 'node:path';
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { aliases, browserDependencies, root } from './scripts/entries.js';
import { launchOptions } from './tests/support/browser.js';
import { imageServer } from './tests/support/image-server.js';
import { matchSnapshots } from './tests/support/snapshot-files.js';

const testsIn = (...folders) => folders.map((folder) => `tests/${folder}/**/*.test.{js,ts,tsx}`);

// Vitest scales the test frame down to fit the window, so the window is larger than any frame.
const contextOptions = { viewport: { width: 1280, height: 1000 }, deviceScaleFactor: 1 };

// Vitest would leave one core idle, which is half of a small machine.
const inNode = { maxWorkers: '100%', testTimeout: 30_000 };

/** The two browser projects run side by side, after the others: neither keeps two cores busy by itself. */
function inBrowser(commands = {}) {
  return {
    sequence: { groupOrder: 1 },
    fileParallelism: false,
    testTimeout: 60_000,
    // Path-traced stories take their time in software WebGL.
    hookTimeout: 180_000,
    browser: {
      enabled: true,
      headless: true,
      api: { host: '127.0.0.1' },
      viewport: { width: 1200, height: 900 },
      screenshotFailures: false,
      instances: [{ browser: 'chromium' }],
      commands,
      provider: {
        ...playwright(),
        // Found on first use, so the Node projects run on a machine with no browser.
        providerFactory: (project) =>
          playwright({ launchOptions: launchOptions(), contextOptions }).providerFactory(project),
      },
    },
  };
}

export default defineConfig({
  resolve: { alias: aliases },
  test: {
    projects: [
      { extends: true, test: { name: 'unit', include: testsIn('unit'), isolate: false, ...inNode } },
      {
        extends: true,
        test: {
          name: 'dom',
          include: testsIn('dom'),
          environment: 'jsdom',
          setupFiles: ['tests/support/dom-setup.ts'],
          ...inNode,
        },
      },
      {
        extends: true,
        plugins: [imageServer()],
        optimizeDeps: {
          include: [
            ...browserDependencies,
            'react-dom/server',
            '@testing-library/react',
            '@testing-library/user-event',
          ],
        },
        test: { name: 'browser', include: testsIn('browser', 'reference'), ...inBrowser() },
      },
      {
        extends: true,
        plugins: [storybookTest({ configDir: join(root, '.storybook') })],
        // The stories share one page, as they do in Storybook. The browser tests each need a new one, to see what loads.
        test: {
          name: 'stories',
          isolate: false,
          setupFiles: ['tests/support/snapshot-setup.ts'],
          ...inBrowser({ matchSnapshots }),
        },
      },
    ],
  },
});
