import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packedRings } from '../../support/compressed-files.js';
import { npm } from '../commands.js';

export function check(folder) {
  for (const [name, bytes] of Object.entries(packedRings().files)) writeFileSync(join(folder, name), bytes);
  npm(folder, 'test');

  // A slightly dimmer light must fail the snapshot.
  const recipe = join(folder, 'teapot.test.cjs');
  const dimmer = readFileSync(recipe, 'utf8').replace('[2, 3, 4]', '[2, 3, 4], intensity: 0.98');
  writeFileSync(recipe, dimmer);
  assert.throws(() => npm(folder, 'test', '--', 'teapot'), /different from snapshot/);
}
