import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as library from 'react-lighting-widgets';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/entries.js';

/** What the manual's examples take as given. */
const GIVEN = `
  import * as library from 'react-lighting-widgets';
  declare global {
    const { ${Object.keys(library)} }: typeof library;
    const scene: Scene, file: File, files: File[], signal: AbortSignal, onProgress: (share: number) => void;
    type Scene = library.Scene;
    type Light = library.Light;
  }`;

/** A list of elements, or a light on its own, becomes a statement. */
const asModule = (code) =>
  `${code[0] === '<' ? `<>${code}</>` : code[0] === '{' ? `(${code}) satisfies Light` : code};\nexport {};`;

// The snapshot recipes are run by the host apps.
const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md') && name !== 'snapshots.md');
const examples = pages.flatMap((page) =>
  [...readFileSync(join(root, 'docs', page), 'utf8').matchAll(/^```tsx?\n(.*?)^```/gms)].map(([, code], i) => [
    `${page}-${i + 1}.tsx`,
    asModule(code),
  ]),
);

function faultsIn(files) {
  const { compilerOptions } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8'));
  const paths = {
    'react-lighting-widgets': [join(root, 'src/index.ts')],
    'react-lighting-widgets/*': [join(root, 'src/*'), join(root, 'src/*/index.ts')],
  };
  const lenient = { noImplicitAny: false, noUnusedLocals: false, paths };
  const { options } = ts.convertCompilerOptionsFromJson({ ...compilerOptions, ...lenient }, root);
  const texts = new Map(
    [['given.ts', GIVEN], ...files].map(([name, text]) => [ts.sys.resolvePath(join(root, name)), text]),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(ts.sys.resolvePath(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...texts.keys()], options, host);
  return files.flatMap(([name]) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(join(root, name)))
      .map(({ messageText }) => `${name}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  );
}

test('every example in the manual fits the public types', { timeout: 120_000 }, () => {
  const misspelt = ['misspelt.tsx', asModule('<MaterialPicker fields={["shine"]} />')];
  expect(examples.length).toBeGreaterThan(25);
  expect(faultsIn([...examples, misspelt])).toEqual([expect.stringMatching(/^misspelt.tsx: .*"shine"/)]);
});
