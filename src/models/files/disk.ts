import { checkSize, fail, Fault } from '../faults';
import { inMemory } from './content';
import { fold, type Opened } from './folder';

interface Builtins {
  'fs/promises': {
    readFile(path: string): Promise<Uint8Array>;
    readdir(path: string): Promise<string[]>;
    realpath(path: string): Promise<string>;
    stat(path: string): Promise<{ size: number; isFile(): boolean }>;
  };
  path: { sep: string; join(...steps: string[]): string; dirname(path: string): string };
  url: { fileURLToPath(url: string): string };
}

// Unlike an import, this is invisible to bundlers.
type Host = { process?: { getBuiltinModule?<K extends keyof Builtins>(name: K): Builtins[K] } };
const builtin = <K extends keyof Builtins>(name: K): Builtins[K] =>
  (globalThis as Host).process!.getBuiltinModule!(name);

/** In a page, even one with Node behind it, a bare path is a relative URL. One letter and a colon is a drive. */
export const isOnDisk = (source: string): boolean =>
  !!(globalThis as Host).process?.getBuiltinModule &&
  (/^file:/i.test(source) || (typeof document === 'undefined' && !/^[a-z][\w+.-]+:/i.test(source)));

async function read(path: string): Promise<Uint8Array> {
  const fs = builtin('fs/promises');
  const facts = await fs.stat(path);
  if (!facts.isFile()) fail('it is not a file');
  checkSize(facts.size);
  const { buffer, byteOffset, length } = await fs.readFile(path);
  return new Uint8Array(buffer, byteOffset, length);
}

function explain(error: Error & { code?: string }): never {
  if (error instanceof Fault) throw error;
  return fail(error.code === 'ENOENT' ? 'there is no such file' : `the file cannot be read (${error.code})`);
}

async function findIn(root: string, steps: string[]): Promise<Uint8Array | undefined> {
  const fs = builtin('fs/promises');
  const { join, sep } = builtin('path');
  let path = root;
  for (const step of steps) {
    const names = await fs.readdir(path).catch((): string[] => []);
    const name = names.includes(step) ? step : names.find((one) => fold(one) === fold(step));
    const real = name && (await fs.realpath(join(path, name)).catch(() => undefined));
    // A symbolic link may lead anywhere.
    if (!real || !real.startsWith(join(root, sep))) return undefined;
    path = real;
  }
  return read(path).catch(explain);
}

async function open(source: string): Promise<Opened> {
  const path = /^file:/i.test(source) ? builtin('url').fileURLToPath(source) : source;
  const bytes = await read(path);
  const root = await builtin('fs/promises').realpath(builtin('path').dirname(path));
  return { content: inMemory([bytes]), folder: { find: (steps) => findIn(root, steps) } };
}

export const openPath = (source: string): Promise<Opened> => open(source).catch(explain);
