import { isList } from './share';

/** A value as an error message shows it: short, whatever its size. */
export function quote(value: unknown, nested = false): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (!isList(value)) return 'an object';
  if (nested || value.length > 4) return `a list of ${value.length}`;
  return `[${Array.from(value, (item) => quote(item, true)).join(', ')}]`;
}

export const count = (value: number): string => value.toLocaleString('en-US');

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const toError = (error: unknown): Error => (error instanceof Error ? error : new Error(String(error)));

/** Levenshtein distance, with a swap of neighbours counted as one edit. */
function edits(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(row[j - 1] + 1, rows[i - 1][j] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (j > 1 && i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
  }
  return rows[a.length][b.length];
}

/** The remedy for a wrong name: the likely spelling, or else the whole choice. */
export function suggest(wrong: unknown, names: readonly string[]): string {
  const typed = typeof wrong === 'string' ? wrong.slice(0, 40).toLowerCase() : '';
  const [nearest] = names
    .map((name) => ({ name, distance: edits(typed, name.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
  if (nearest && nearest.distance <= Math.max(1, typed.length / 3)) return `did you mean "${nearest.name}"?`;
  return `use one of ${names.map((name) => `"${name}"`).join(', ')}.`;
}

const MAX_LISTED = 24;

/** The message for a name of something that is not there. */
export function noSuch(place: string, noun: string, wrong: unknown, names: readonly string[]): string {
  const start = `${place}: no ${noun} ${quote(wrong)}`;
  if (names.length === 0) return `${start}; there are none, so add one.`;
  const remedy = suggest(wrong, names);
  const tooLong = names.length > MAX_LISTED && remedy.startsWith('use');
  return `${start}; ${tooLong ? `use one of the ${names.length} there are, such as ${quote(names[0])}.` : remedy}`;
}
