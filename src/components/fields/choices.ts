import { noSuch, quote } from '../../scene/messages';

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
