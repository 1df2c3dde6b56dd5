import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { entries, manifest, root } from '../entries.js';
import { portableDraco } from './draco.js';
import { glsl } from './glsl.js';
import { shieldLightDark } from './light-dark.js';
import { trimOgl } from './ogl.js';

/** Jest cannot `require` these, so the CommonJS output carries its own copy. */
const esmOnly = ['color-name', 'earcut', '@shaderfrog/glsl-parser'];
/** Both outputs carry the part of these that is used. */
const trimmed = ['ogl'];
/** Both outputs carry these too, so that users need not install the encoders that come with them. */
const decoders = ['draco3d', 'meshoptimizer'];
const packages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
  (name) => !trimmed.includes(name),
);

/** Runs Vite with these build options, and any other `settings` of its own. */
export const run = (options, { plugins = [], ...settings } = {}) =>
  build({
    ...settings,
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [glsl, trimOgl, portableDraco, ...plugins],
    // Whatever NODE_ENV says: React's production build has no development JSX runtime.
    oxc: { jsx: { runtime: 'automatic', development: false } },
    // Minifying is the host's job, and would rewrite light-dark() and logical properties.
    build: { target: 'es2022', minify: false, cssMinify: false, emptyOutDir: false, ...options },
  });

function buildScripts(format, outDir, external, output) {
  return run({
    outDir,
    lib: { entry: entries, formats: [format] },
    rolldownOptions: {
      external: (id) => id.startsWith('node:') || external.some((name) => id === name || id.startsWith(`${name}/`)),
      // An entry keeps its 'use client', which is all that matters.
      checks: { moduleLevelDirective: false },
      output,
    },
  });
}

/** One file for each source module, so that a bundler drops whole widgets that a page does not import. */
export const buildEsm = () =>
  buildScripts('es', 'dist/esm', packages, {
    preserveModules: true,
    preserveModulesRoot: 'src',
    // Tools skip folders called node_modules.
    entryFileNames: ({ name }) => `${name.replace(/^.*node_modules/, 'vendor')}.js`,
  });

export const buildCommonJs = () =>
  buildScripts(
    'cjs',
    'dist/cjs',
    packages.filter((name) => !esmOnly.includes(name)),
    // Jest has no import() without a flag; a deferred require is just as lazy.
    { entryFileNames: '[name].cjs', chunkFileNames: 'chunks/[name]-[hash].cjs', dynamicImportInCjs: false },
  );

/** The licences of the packages whose code is copied into the build. */
export function buildNotices() {
  const copied = new Set([...Object.keys(manifest.dependencies), ...trimmed, ...decoders, 'preact']);
  const notices = [...copied].flatMap((name) => {
    const folder = join(root, 'node_modules', name);
    const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
    // For a package that ships without its licence.
    const path = file ? join(folder, file) : join(import.meta.dirname, 'licences', `${name}.txt`);
    return existsSync(path) ? `${name}\n\n${readFileSync(path, 'utf8')}` : [];
  });
  writeFileSync(join(root, 'dist/NOTICES.txt'), notices.join('\n\n'));
}

export async function buildStyles() {
  await run({ outDir: 'dist', rolldownOptions: { input: 'src/styles.css', output: { assetFileNames: 'styles.css' } } });
  const path = join(root, 'dist/styles.css');
  writeFileSync(path, shieldLightDark(readFileSync(path, 'utf8')));
}
