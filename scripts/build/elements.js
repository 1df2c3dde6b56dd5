import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Features } from 'lightningcss';
import { onPreact, root } from '../entries.js';
import { run } from './bundles.js';
import { trimParser } from './parser/index.js';
import { mendPreact } from './preact.js';
import { glConstants } from './standalone/gl-constants.js';
import { trimLibraries } from './standalone/libraries.js';
import { likeBesideLike } from './standalone/order.js';
import { privateNames } from './standalone/private-names.js';

const entry = 'src/elements/index.ts';

/** What the single file leaves out, by the end of its path, and how a message names it. */
const LEFT_OUT = {
  'src/models/compression/dracoModule.ts': 'Draco',
  'src/course/index.ts': 'the lessons',
};

/** A Vite plugin that puts a module that fails, and says why, in the place of each. */
const leaveOut = {
  name: 'leave-out',
  enforce: 'pre',
  load(id) {
    const [, name] = Object.entries(LEFT_OUT).find(([path]) => id.endsWith(path)) ?? [];
    const message = `standalone.js leaves out ${name}; load the package's dist/elements/index.js as a module instead`;
    return name ? `throw new Error(${JSON.stringify(message)}); export {};` : null;
  },
};

/** The single file holds each style once, so it has no first sheet. */
const stylesOnce = {
  name: 'styles-once',
  enforce: 'pre',
  load: (id) => (id.endsWith('/first.css?inline') ? '' : null),
};

const withoutLessons = {
  postcssPlugin: 'without-lessons',
  OnceExit: (sheet) =>
    sheet.each((node) => void (node.source.input.file?.includes(join('src', 'course')) && node.remove())),
};

/** These stay lazy: the first two fail, and the last compiles WebAssembly, as soon as they run. */
const LAZY = /dracoModule|course|meshoptimizer/;

/** In one file `import()` saves no download, and the code that would keep each module waiting takes room. */
const importAtOnce = {
  name: 'import-at-once',
  transform(code, id) {
    if (!id.startsWith(join(root, 'src'))) return null;
    const imports = [];
    const rest = code.replace(/\bimport\((['"][^'"]+['"])\)/g, (call, path) =>
      LAZY.test(path)
        ? call
        : `Promise.resolve(late${imports.push(`import * as late${imports.length + 1} from ${path};`)})`,
    );
    // A module of which one export is read needs no object for its namespace.
    const direct = rest.replace(/\(await Promise\.resolve\((late\d+)\)\)(\.\w+)/g, '(await $1$2)');
    return imports.length ? imports.join('') + direct : null;
  },
};

/** A page from disk may name no encoding, and a tool may paste the script into a `<script>` element. */
const plainText = {
  name: 'plain-text',
  generateBundle(_, bundle) {
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const chunk of Object.values(bundle)) chunk.code = chunk.code.replace(/[^\0-~]|<(?=\/?script|!--)/gi, escape);
  },
};

/** Gives the modules that this one imports, itself included, before it can run. */
function staticImports(id, graph, found = new Set()) {
  if (!found.has(id)) graph.getModuleInfo(id)?.importedIds.forEach((next) => staticImports(next, graph, found.add(id)));
  return found.add(id);
}

/** A first canvas takes two files: the entry, and all that the canvas adds to it. Many small ones compress badly. */
function firstChunks() {
  let inEntry, inCanvas;
  const name = (id, graph) => {
    inEntry ??= staticImports(join(root, entry), graph);
    inCanvas ??= staticImports(join(root, 'src/components/LightingCanvas/LightingCanvas.tsx'), graph);
    return inEntry.has(id) ? 'index' : inCanvas.has(id) ? 'canvas' : null;
  };
  return { includeDependenciesRecursively: false, groups: [{ name, debugName: 'first' }] };
}

/** These run as they are, so unlike the other outputs they are minified and hold all their dependencies. */
const bundle = (options, plugins = [], cssPlugins = []) =>
  run(
    { minify: true, cssMinify: true, modulePreload: false, chunkSizeWarningLimit: Infinity, ...options },
    {
      resolve: { alias: onPreact },
      plugins: [trimParser, mendPreact, ...plugins],
      css: { postcss: { plugins: cssPlugins }, lightningcss: { exclude: Features.LightDark } },
      define: { 'process.env.NODE_ENV': '"production"' },
    },
  );

const common = { checks: { moduleLevelDirective: false } };

async function buildStandalone() {
  const lib = { entry, formats: ['iife'], name: 'unused', fileName: () => 'standalone.js' };
  const options = { outDir: 'dist', lib, rolldownOptions: common };
  const plugins = [leaveOut, stylesOnce, trimLibraries, glConstants, importAtOnce, plainText];
  // The first pass only finds the modules and the strings.
  const [{ output }] = await bundle({ ...options, write: false }, plugins, [withoutLessons]);
  const eager = output[0].moduleIds.filter((id) => !LAZY.test(id.slice(root.length)));
  const minify = { mangleProps: { include: privateNames(output[0].code) } };
  const rolldownOptions = { ...common, output: { minify } };
  await bundle({ ...options, rolldownOptions }, [...plugins, likeBesideLike(entry, eager)], [withoutLessons]);
}

export async function buildElements() {
  const files = { entryFileNames: 'index.js', chunkFileNames: '[name]-[hash].js', codeSplitting: firstChunks() };
  await bundle({
    outDir: 'dist/elements',
    rolldownOptions: { ...common, input: entry, preserveEntrySignatures: 'allow-extension', output: files },
  });
  await buildStandalone();
  // Both are imported only for their effect.
  for (const name of ['elements/index', 'standalone']) writeFileSync(join(root, `dist/${name}.d.ts`), 'export {};\n');
}
