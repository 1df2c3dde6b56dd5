import type { Content } from './content';

/** The files round a model. Nothing outside it can be reached. */
export interface Folder {
  /**
   * `steps` lead down from the folder, and hold no `.` or `..`. Undefined if there is no such file. A server
   * is also sent the `query`, and `onRefusal` hears what it answered.
   */
  find(steps: string[], query?: string, onRefusal?: (answer: Response) => void): Promise<Uint8Array | undefined>;
  /** Where the folder is, if references can spell that out. */
  url?: string;
  /** The steps to the model, if it lies further down. */
  home?: string[];
}

/** One of the files that a reader chose, or that an archive holds. */
export interface Entry {
  path: string;
  /** Its name in messages. */
  label: string;
  open(): Promise<Content>;
}

/** A model file, ready to be read. */
export interface Opened {
  content: Content;
  folder: Folder;
}

/** Windows ignores case, and macOS spells accents as separate marks. */
export const fold = (name: string): string => name.normalize().toLowerCase();

export const baseName = (path: string): string => path.slice(path.search(/[^/\\]*$/));

function unescapeUrl(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** How a model names a file: one way to read the name, or several to try in turn. */
export type Reference = { path: string; query?: string }[];

/** A URI's escapes are undone in its path alone. Exporters also write names with `?` and `#` unescaped. */
export function referenceTo(text: string, isUri = false): Reference {
  if (/^data:/i.test(text)) return [{ path: text }];
  const read = isUri ? unescapeUrl : String;
  const [, path, query] = /^([^?#]*)(\?[^#]*)?/.exec(text)!;
  const [parsed, whole] = [{ path: read(path), query }, { path: read(text) }];
  if (path === text || !/\w/.test(path)) return [whole];
  return query ? [parsed, whole] : [whole, parsed];
}

/** A path's steps, or undefined if it is absolute or climbs out of the folder. */
function stepsOf(path: string, from: string[]): string[] | undefined {
  if (/^([a-z][\w+.-]*:|[/\\])/i.test(path)) return undefined;
  const steps = [...from];
  for (const step of path.split(/[/\\]+/)) {
    if (step === '..' && !steps.pop()) return undefined;
    if (step && step !== '.' && step !== '..') steps.push(step);
  }
  return steps;
}

/** Where to look for a file named in the folder `from`: as written, then by the end of its path. */
export function placesOf(path: string, from: string[], folder: Folder): string[][] {
  const inside = folder.url && path.startsWith(folder.url) ? path.slice(folder.url.length) : path;
  const ends = inside.split(/[/\\:]+/).filter((step) => !/^\.{0,2}$/.test(step));
  const places = [stepsOf(inside, from), [...from, ...ends.slice(-1)], ends.slice(-1), ends.slice(-2)];
  const paths = places.flatMap((steps) => (steps?.length && ends.length ? steps.join('/') : []));
  return [...new Set(paths)].map((place) => place.split('/'));
}
