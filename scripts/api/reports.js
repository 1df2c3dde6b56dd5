import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entries, root } from '../entries.js';

export const reportFolder = join(root, 'docs/api');

function typesReport(packageFolder, name, scratch) {
  const entry = join(packageFolder, `dist/types/${name}.d.ts`);
  const compilerOptions = { target: 'es2022', module: 'esnext', moduleResolution: 'bundler', strict: true, types: [] };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(packageFolder, 'package.json'),
    configObject: {
      projectFolder: packageFolder,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
        // A type that is not exported is still public when an exported one is built from it.
        includeForgottenExports: true,
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
  });
  if (!succeeded) throw new Error(`Could not report on ${entry}.`);
  return readFileSync(join(scratch, `${name}.api.md`), 'utf8');
}

function stylesReport(packageFolder) {
  const css = readFileSync(join(packageFolder, 'dist/styles.css'), 'utf8').replace(/\/\*[\s\S]*?\*\//g, '');
  const names = [...new Set(css.match(/(?:\.|--)lw-[\w-]+/g))].sort();
  return ['## Variables and classes of styles.css', '', '```', ...names, '```', ''].join('\n');
}

/** The public surface of a built package: the text of each report, by file name. */
export function apiReports(packageFolder) {
  const scratch = mkdtempSync(join(tmpdir(), 'lighting-api-'));
  try {
    const types = Object.keys(entries).map((name) => [`${name}.api.md`, typesReport(packageFolder, name, scratch)]);
    return { ...Object.fromEntries(types), 'styles.api.md': stylesReport(packageFolder) };
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
