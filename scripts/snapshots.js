// Rewrites the canvas snapshots. Arguments go to Vitest: part of a story file's path, or `-t` and a story's name.
import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { snapshotFolder } from '../tests/support/snapshot-files.js';
import { root } from './entries.js';

const filters = process.argv.slice(2);
const started = Date.now();
const { status } = spawnSync(
  process.execPath,
  ['node_modules/vitest/vitest.mjs', 'run', '--project', 'stories', ...filters],
  { cwd: root, stdio: 'inherit', env: { ...process.env, UPDATE_SNAPSHOTS: '1' } },
);

// A whole, passing run rewrites every snapshot in use, so an older file belongs to a story that is gone.
if (status === 0 && filters.length === 0) {
  for (const file of readdirSync(snapshotFolder)) {
    const path = join(snapshotFolder, file);
    if (statSync(path).mtimeMs < started) rmSync(path);
  }
}
process.exit(status ?? 1);
