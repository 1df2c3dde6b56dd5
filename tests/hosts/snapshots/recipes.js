import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/entries.js';

const read = (path) => readFileSync(join(root, 'docs', path), 'utf8').replaceAll('\r\n', '\n');

/** Each code block of a page of the manual, with the text of the file that the line above it links to. */
export function documentedBlocks(page = 'snapshots.md') {
  const blocks = read(page).matchAll(/(?:\]\(([^)]+)\):\n\n)?^```(\w+)\n([\s\S]*?)^```$/gm);
  return [...blocks].map(([, path, language, code]) => ({ path, language, code, file: path && read(path) }));
}

/** The page's shell commands, without `npx` and comments. */
export const documentedCommands = () =>
  documentedBlocks()
    .filter(({ language }) => language === 'sh')
    .flatMap(({ code }) => code.trim().split('\n'))
    .map((line) => line.replace(/^npx |\s+#.*/g, ''));
