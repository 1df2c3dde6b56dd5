import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/entries.js';
import { documentedBlocks } from '../../hosts/snapshots/recipes.js';

const recipes = documentedBlocks().filter(({ language }) => language !== 'sh');

test('the snapshots page has a recipe for each runner', () => {
  const paths = recipes.map(({ path }) => path).join();
  for (const kind of ['.stories.tsx', '.test.tsx', '.spec.ts', '.test.cjs']) expect(paths).toContain(kind);
});

test.each(recipes)('the page shows $path as it is run', ({ path, code, file }) => {
  expect(path).toMatch(/^\.\.\/tests\/hosts\/(snapshots|jest|astro)\//);
  expect(code).toBe(file);
});

test("the exercises page shows the teacher's recipe as it is run", () => {
  const linked = documentedBlocks('exercises.md').filter(({ path }) => path);
  expect(linked.map(({ path }) => path.split('/').at(-1))).toEqual(['marker.html', 'mark.js']);
  for (const { code, file } of linked) expect(code).toBe(file);
});

test('the recipes page shows each recipe as it is run', () => {
  const shown = documentedBlocks('recipes.md');
  expect(shown.map(({ path }) => basename(path)).sort()).toEqual(
    readdirSync(join(root, 'tests/browser/recipes')).sort(),
  );
  for (const { code, file } of shown) expect(code).toBe(file);
});
