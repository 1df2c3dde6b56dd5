import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Checks what a bundler finds in the installed package: its client boundary, and that unused widgets are dropped. */
export async function checkBundle(folder, vite) {
  const dist = join(folder, 'node_modules/react-lighting-widgets/dist');
  const isClient = (file) => /^['"]use client/.test(readFileSync(join(dist, file), 'utf8'));
  const files = ['esm/index.js', 'cjs/index.cjs', 'esm/core.js', 'cjs/core.cjs'];
  assert.deepEqual(files.filter(isClient), ['esm/index.js', 'cjs/index.cjs']);

  const entry = join(folder, 'canvas-only.js');
  writeFileSync(entry, "export { LightingCanvas } from 'react-lighting-widgets';");
  const [{ output }] = await vite.build({
    root: folder,
    logLevel: 'error',
    build: { write: false, lib: { entry, formats: ['es'] }, rolldownOptions: { external: /^react($|\/)/ } },
  });
  const modules = output.flatMap((chunk) => chunk.moduleIds ?? []);
  assert.ok(modules.some((id) => id.includes('/LightingCanvas/')));
  assert.deepEqual(
    modules.filter((id) => /LightController|MaterialPicker|ShadingModeToggle/.test(id)),
    [],
  );
}
