import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entries, manifest, root } from '../entries.js';

const emitted = join(root, '.cache/declarations');
const entryFile = (source) => join(emitted, source.replace(/^src/, '').replace(/\.ts$/, '.d.ts'));

function prepare(name, source) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: entryFile(source),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { target: 'es2022', module: 'esnext', moduleResolution: 'bundler', strict: true, types: [] },
          files: [entryFile(source)],
        },
      },
      dtsRollup: { enabled: true, untrimmedFilePath: join(root, `dist/types/${name}.d.ts`) },
    },
  });
}

/** Users' compilers would have to read these packages' types, and OGL's break under `nodenext`. */
function refuseLeakedTypes(path) {
  const imports = [...readFileSync(path, 'utf8').matchAll(/(?:^(?:import|export) .*from |import\()['"]([^'"]+)/gm)];
  const leak = imports.find(([, id]) => !(id.split('/')[0] in manifest.peerDependencies));
  if (leak) throw new Error(`${path} exposes types of "${leak[1]}". Write the public type out by hand.`);
}

/** One self-contained file for each entry and format: with no relative imports, it resolves under every setting. */
export function buildDeclarations() {
  rmSync(emitted, { recursive: true, force: true });
  const flags = ['--noEmit', 'false', '--noCheck', '--declaration', '--emitDeclarationOnly', '--rootDir', 'src'];
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags, '--outDir', emitted], {
    cwd: root,
    stdio: 'inherit',
  });
  for (const [name, source] of Object.entries(entries)) {
    const config = prepare(name, source);
    const { succeeded } = Extractor.invoke(config, {
      localBuild: true,
      messageCallback: (message) => (message.handled = message.logLevel === 'info'),
    });
    if (!succeeded) throw new Error(`Could not roll up the declarations of ${source}.`);
    refuseLeakedTypes(config.untrimmedFilePath);
    copyFileSync(config.untrimmedFilePath, config.untrimmedFilePath.replace(/\.ts$/, '.cts'));
  }
}
