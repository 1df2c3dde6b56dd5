// Checks the first download of the built package against its budgets. Run `npm run build` first.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { root } from './entries.js';

const BUDGETS = [
  [['LightingCanvas'], 40_000],
  [['LightingProvider', 'LightingCanvas', 'LightController', 'MaterialPicker', 'ShadingModeToggle'], 55_000],
];

/** Modules that a page gets only when its scene, or its own imports, ask for them. */
const LATE =
  /\/(shadows|tracer|models|probe|drawing|codegen|textures\/patterns|fflate|earcut)\/|area-light|raster\/instances/;

/** The same for reflection models beyond a scene's four. These also stay out of the widgets that can explain them. */
const LATE_MODELS =
  /\/(esm\/glsl|glsl-parser|prism-code-editor)\/|microfacet|oren-?nayar|(reflection|stage)\/authored|reflectors|ownModels|modelOnGpu|sampleModel|LobePlot\/(measure|Solid|Energy)/i;

/** The chunks that a page which imports these names must fetch before it can run. */
async function firstDownload(names) {
  const input = 'page';
  const code = `import { ${names} } from ${JSON.stringify(join(root, 'dist/esm/index.js'))}; globalThis.used = [${names}];`;
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [
      { name: input, resolveId: (id) => (id === input ? id : null), load: (id) => (id === input ? code : null) },
    ],
    build: { write: false, rolldownOptions: { input, external: /^react($|\/)/ } },
  });
  const chunks = new Set(output.filter((chunk) => chunk.isEntry));
  for (const chunk of chunks)
    output.filter(({ fileName }) => chunk.imports.includes(fileName)).forEach((next) => chunks.add(next));
  return [...chunks];
}

const modulesIn = (chunks) =>
  chunks
    .flatMap((chunk) => Object.entries(chunk.modules))
    .filter(([, { renderedLength }]) => renderedLength)
    .map(([id]) => id.slice(root.length));

const gzipped = (text) => gzipSync(text, { level: 9 }).length;
const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

const {
  output: [styles],
} = await build({
  root,
  configFile: false,
  logLevel: 'error',
  build: { write: false, rolldownOptions: { input: join(root, 'dist/styles.css') } },
});
console.log(`styles.css, for every widget: ${kB(gzipped(styles.source))}`);

function report(name, size, budget) {
  console.log(`${name}: ${kB(size)}; the budget is ${kB(budget)}`);
  if (size <= budget) return;
  console.error(`  Over budget by ${kB(size - budget)}.`);
  process.exitCode = 1;
}

for (const [names, budget] of BUDGETS) {
  const chunks = await firstDownload(names);
  const script = chunks.reduce((sum, { code }) => sum + gzipped(code), 0);
  const early = modulesIn(chunks).filter((id) => LATE.test(id.replace('shaders/models/', '')) || LATE_MODELS.test(id));
  report(names.join(', '), script, budget);
  if (early.length) console.error(`  These should load on first use: ${early.join(', ')}`);
  if (early.length) process.exitCode = 1;
}

const teaching = modulesIn(await firstDownload(['PixelProbe', 'LobePlot', 'SceneCode']));
const unasked = teaching.filter((id) => LATE_MODELS.test(id));
if (unasked.length) {
  console.error(`The teaching widgets should load these on first use: ${unasked.join(', ')}`);
  process.exitCode = 1;
}

const built = (path) => readFileSync(join(root, 'dist', path), 'utf8');
const files = new Set([
  'index.js',
  readdirSync(join(root, 'dist/elements')).find((name) => name.startsWith('canvas-')),
]);
for (const file of files) {
  for (const [, next] of built(`elements/${file}`).matchAll(/(?:from|import)"\.\/([^"]+)"/g)) files.add(next);
}
const firstCanvas = [...files].reduce((sum, file) => sum + gzipped(built(`elements/${file}`)), 0);
report('<lw-canvas> through ./elements, with its runtime and styles', firstCanvas, 65_000);
report('standalone.js', gzipped(built('standalone.js')), 230_000);
