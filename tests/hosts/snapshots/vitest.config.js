import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from './launch.js';

const browser = () => ({
  enabled: true,
  headless: true,
  api: { host: '127.0.0.1' },
  instances: [{ browser: 'chromium' }],
  // Vitest shrinks screenshots unless the window is larger than the test's frame.
  provider: playwright({ launchOptions, contextOptions: { viewport: { width: 1280, height: 1000 } } }),
});

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'components', include: ['src/*.test.tsx'], browser: browser() } },
      {
        plugins: [storybookTest()],
        // React is CommonJS, and Vite does not find Storybook's import of it unaided.
        optimizeDeps: { include: ['react', 'react-dom/client'] },
        test: { name: 'stories', browser: browser() },
      },
    ],
  },
});
