// Runs the widgets' DOM tests on Preact, as the custom elements run the widgets.
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { aliases, onPreact, root } from '../../scripts/entries.js';

const library = join(root, 'node_modules/@testing-library/react/dist/@testing-library/react.esm.js');

export default defineConfig({
  root,
  resolve: {
    alias: [
      ...aliases,
      // Aliases reach only into ES modules.
      { find: /^@testing-library\/react$/, replacement: library },
      { find: /^react-dom\/test-utils$/, replacement: 'preact/test-utils' },
      { find: /^react$/, replacement: join(import.meta.dirname, 'react.js') },
      ...onPreact,
    ],
  },
  test: {
    include: ['tests/dom/**/*.test.tsx'],
    // An element neither hydrates nor renders concurrently, and as a parent it takes every change.
    exclude: ['tests/dom/concurrent.test.tsx'],
    testNamePattern: /^(?!.*(hydrat|moves only when the parent moves it))/,
    environment: 'jsdom',
    setupFiles: ['tests/support/dom-setup.ts', 'tests/preact/setup.js'],
    server: { deps: { inline: [library] } },
    testTimeout: 30_000,
  },
});
