import { expect, test } from 'vitest';
import { documentedBlocks } from '../../hosts/snapshots/recipes.js';

const recipes = documentedBlocks().filter(({ language }) => language !== 'sh');

test('the snapshots page has a recipe for each runner', () => {
  const paths = recipes.map(({ path }) => path).join();
  for (const kind of ['.stories.tsx', '.test.tsx', '.spec.ts']) expect(paths).toContain(kind);
});

test.each(recipes)('the page shows $path as it is run', ({ path, code, file }) => {
  expect(path).toMatch(/^\.\.\/tests\/hosts\/snapshots\//);
  expect(code).toBe(file);
});
