import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packedRings } from '../../support/compressed-files.js';
import { npm } from '../commands.js';

export function check(folder) {
  for (const [name, bytes] of Object.entries(packedRings().files)) writeFileSync(join(folder, name), bytes);
  npm(folder, 'test');
}
