import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PNG } from 'pngjs';
import { comparePictures } from './snapshot-compare.js';

export const snapshotFolder = join(import.meta.dirname, '../snapshots');
const failureFolder = join(import.meta.dirname, '../../test-results/snapshots');

function writePicture(path, { width, height, data }) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, PNG.sync.write({ width, height, data: Buffer.from(data) }));
  return path;
}

const filesOf = (folder, storyId) =>
  existsSync(folder) ? readdirSync(folder).filter((file) => file.startsWith(`${storyId}.`)) : [];

/** Checks a story's pictures, keyed by name, against `ID.NAME.png` files. Returns a sentence for each fault. */
export function checkSnapshots(storyId, pictures, { update, folder = snapshotFolder, failures = failureFolder }) {
  for (const file of filesOf(failures, storyId)) rmSync(join(failures, file));
  const unused = new Set(filesOf(folder, storyId));
  const faults = [];
  for (const [name, picture] of Object.entries(pictures)) {
    const stem = `${storyId}.${name}`;
    const path = join(folder, `${stem}.png`);
    unused.delete(`${stem}.png`);
    if (update) {
      writePicture(path, picture);
      continue;
    }
    const fault = existsSync(path)
      ? comparePictures(PNG.sync.read(readFileSync(path)), picture)
      : { reason: 'there is no such snapshot' };
    if (!fault) continue;
    const written = [writePicture(join(failures, `${stem}.actual.png`), picture)];
    if (fault.diff) written.push(writePicture(join(failures, `${stem}.diff.png`), fault.diff));
    faults.push(`${stem}.png: ${fault.reason}. See ${written.join(' and ')}`);
  }
  for (const file of unused) {
    if (update) rmSync(join(folder, file));
    else faults.push(`${file}: the story no longer shows this picture.`);
  }
  return faults;
}

/** The Vitest browser command. Pixels cross from the page as base64, since commands carry only JSON. */
export function matchSnapshots(_context, storyId, encoded) {
  const pictures = Object.fromEntries(
    encoded.map(({ name, width, height, base64 }) => [name, { width, height, data: Buffer.from(base64, 'base64') }]),
  );
  return checkSnapshots(storyId, pictures, { update: process.env.UPDATE_SNAPSHOTS === '1' });
}
