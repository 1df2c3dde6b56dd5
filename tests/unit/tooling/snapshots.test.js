import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { comparePictures } from '../../support/snapshot-compare.js';
import { checkSnapshots } from '../../support/snapshot-files.js';

/** A red ball lit from the eye, filling a quarter of the picture's height, with a Blinn highlight. */
function ball({ specular = 1, shininess = 32, width = 400, height = 300 } = {}) {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const radius = Math.hypot((pixel % width) - width / 2, Math.floor(pixel / width) - height / 2) / (height / 8);
    const cosine = Math.sqrt(Math.max(1 - radius ** 2, 0));
    const highlight = 255 * specular * cosine ** shininess;
    data.set([160 * cosine + highlight, highlight, highlight, 255], pixel * 4);
  }
  return { width, height, data };
}

describe('comparing pictures', () => {
  test.each([
    ['an ordinary', { shininess: 32 }],
    ['a pinpoint', { shininess: 1000 }],
    ['a faint', { specular: 0.04 }],
  ])('catches the loss of %s highlight', (_name, material) => {
    expect(comparePictures(ball(material), ball({ specular: 0 })).reason).toMatch(/pixels differ/);
  });

  test('catches a highlight a tenth tighter', () => {
    expect(comparePictures(ball({ shininess: 30 }), ball({ shininess: 33 }))).not.toBeNull();
  });

  test('forgives rounding', () => {
    expect(comparePictures(ball(), { ...ball(), data: ball().data.map((value) => value + 2) })).toBeNull();
  });

  test('names a change of size', () => {
    expect(comparePictures(ball(), ball({ width: 401 })).reason).toMatch(/401 × 300 .* 400 × 300/);
  });
});

test('a missing, changed or unused snapshot fails until it is rewritten', ({ onTestFinished }) => {
  const base = mkdtempSync(join(tmpdir(), 'snapshots-'));
  onTestFinished(() => rmSync(base, { recursive: true }));
  const folders = { folder: join(base, 'kept'), failures: join(base, 'failed') };
  const check = (pictures, update = false) => checkSnapshots('story', pictures, { ...folders, update }).join();

  expect(check({ 1: ball() })).toMatch(/no such snapshot/);
  check({ 1: ball(), 2: ball() }, true);
  expect(check({ 1: ball() })).toMatch(/story\.2\.png: the story no longer shows/);
  check({ 1: ball() }, true);
  expect(check({ 1: ball() })).toBe('');
  expect(check({ 1: ball({ specular: 0 }) })).toMatch(/pixels differ/);
  expect(readdirSync(folders.failures)).toEqual(['story.1.actual.png', 'story.1.diff.png']);
});
