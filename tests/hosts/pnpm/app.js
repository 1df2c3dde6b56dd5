// Loads every script of the package, in both formats, and uses some.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { LightingCanvas } from 'react-lighting-widgets';
import { drawScene } from 'react-lighting-widgets/core';

// Most of them load on first use, so an entry point alone would not show a dependency that is not declared.
const dist = join(dirname(createRequire(import.meta.url).resolve('react-lighting-widgets/package.json')), 'dist');
for (const format of ['esm', 'cjs']) {
  const scripts = readdirSync(join(dist, format), { recursive: true }).filter((name) => /\.c?js$/.test(name));
  assert.ok(scripts.length > 20);
  for (const name of scripts) await import(pathToFileURL(join(dist, format, name)));
}

assert.match(renderToString(createElement(LightingCanvas)), /class="lw-canvas"/);
const { data } = await drawScene({}, { width: 32, height: 24 });
assert.ok(new Set(data).size > 50, 'The picture has too few values to be a lit surface.');
