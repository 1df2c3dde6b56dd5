import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['src/scene/a.ts', "import '../renderer/device';", 1],
  ['src/stage/a.ts', "void import('../components/a');", 1],
  ['src/renderer/a.ts', "import 'react';", 1],
  ['src/components/a/b.ts', "import 'ogl';", 1],
  ['src/testing/a.ts', "import '../math/vec3';", 1],
  ['src/renderer/a.ts', "import 'ogl';\nimport '../stage/stage';", 0],
])('in %s, %s gives %i errors', async (filePath, code, errors) => {
  const [{ errorCount }] = await eslint.lintText(code, { filePath });
  expect(errorCount).toBe(errors);
});
