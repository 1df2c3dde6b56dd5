import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['src/scene/a.ts', "import '../renderer/gpu/device';", 1],
  ['src/stage/a.ts', "void import('../components/a');", 1],
  ['src/renderer/a.ts', "import 'react';", 1],
  ['src/components/a/b.ts', "import 'ogl';", 1],
  ['src/testing/a.ts', "import '../math/vec3';", 1],
  ['src/renderer/raster/a.ts', "import type { Step } from '../tracer/tracing';\nexport type A = Step<1>;", 1],
  ['src/renderer/gpu/resources.ts', "import type { Device } from './device';\nexport type A = Device;", 1],
  ['src/math/vec3.ts', "export type A = typeof import('./vec3');", 1],
  ['src/renderer/a.ts', "import 'ogl';\nimport '../stage/stage';", 0],
])('in %s, %s gives %i errors', async (filePath, code, errors) => {
  const [{ errorCount }] = await eslint.lintText(code, { filePath });
  expect(errorCount).toBe(errors);
});
