// The Vite app, with this folder's package.json in place of its own.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, withPreview } from '../commands.js';
import { checkLessons, lessonsPage } from '../lessons.js';
import { check as checkVite } from '../vite/check.js';

export const base = 'vite';

export async function check(folder) {
  await checkVite(folder);
  writeFileSync(join(folder, 'src/App.tsx'), lessonsPage);
  npm(folder, 'run', 'build');
  await withPreview(folder, checkLessons);
}
