import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const ENDINGS = ['.ts', '.tsx', '/index.ts'];

function resolve(from, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  return ENDINGS.map((ending) => join(dirname(from), specifier + ending)).find(existsSync);
}

const known = new Map();

/** Every source file that one names: in an import or an export, of values or of types, at once or on first use. */
function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    known.set(file, { mtimeMs, files: importedFiles.flatMap(({ fileName }) => resolve(file, fileName) ?? []) });
  }
  return known.get(file).files;
}

/** The shortest chain of imports from one file to another. */
function chainBetween(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
}

/** An ESLint rule. The usual plugin's passes over imports of types, which tangle a reader just as much. */
export const noCircle = {
  create(context) {
    function check({ source }) {
      const target = typeof source?.value === 'string' && resolve(context.filename, source.value);
      const chain = target && chainBetween(target, context.filename);
      if (!chain) return;
      const names = chain.map((file) => relative(context.cwd, file));
      context.report({ node: source, message: `This import comes back here: ${names.join(' → ')}.` });
    }
    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration': check,
    };
  },
};
