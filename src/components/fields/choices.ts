import { quote, suggest } from '../../scene/messages';

const MAX_LISTED = 24;

/** The message for a prop that names something which is not there. */
export function noSuch(place: string, noun: string, wrong: unknown, names: readonly string[]): string {
  const start = `${place}: no ${noun} ${quote(wrong)}`;
  if (names.length === 0) return `${start}; there are none, so add one.`;
  const remedy = suggest(wrong, names);
  const tooLong = names.length > MAX_LISTED && remedy.startsWith('use');
  return `${start}; ${tooLong ? `use one of the ${names.length} there are, such as ${quote(names[0])}.` : remedy}`;
}

/** Reads a prop that picks some of `all`, in its own order. `true` is all of them, and `false` is none. */
export function readSubset<T extends string>(
  place: string,
  noun: string,
  given: unknown,
  all: readonly T[],
): { names: readonly T[]; error?: string } {
  if (typeof given === 'boolean') return { names: given ? all : [] };
  if (!Array.isArray(given)) {
    return { names: [], error: `${place}: expected a list such as ["${all[0]}"], got ${quote(given)}.` };
  }
  const wrong = given.findIndex((name) => !all.includes(name));
  if (wrong >= 0) return { names: [], error: noSuch(`${place}[${wrong}]`, noun, given[wrong], all) };
  return { names: [...new Set<T>(given)] };
}
