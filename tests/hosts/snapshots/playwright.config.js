import { defineConfig } from '@playwright/test';
import { launchOptions } from './launch.js';

const port = Number(process.env.PORT ?? 4173);

export default defineConfig({
  testDir: 'e2e',
  // Shards then divide the tests, and not only the files.
  fullyParallel: true,
  use: { launchOptions, baseURL: `http://127.0.0.1:${port}` },
  webServer: { command: `npx vite preview --host 127.0.0.1 --port ${port}`, url: `http://127.0.0.1:${port}` },
});
