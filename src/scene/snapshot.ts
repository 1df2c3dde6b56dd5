import { isRecord } from './share';

/** Returns a test for whether something is this very value, with nothing in it changed since. */
export function snapshotOf(root: object): (later: unknown) => boolean {
  // Each list and record within it, and a shallow copy. A list of more than three numbers is a mesh's, and not watched.
  const lists: [unknown[], unknown[]][] = [];
  const records: [Record<string, unknown>, unknown[]][] = [];
  const found = new Set<unknown>([root]);
  for (const value of found) {
    if (Array.isArray(value) && (value.length <= 3 || typeof value[0] !== 'number')) lists.push([value, [...value]]);
    else if (isRecord(value)) records.push([value, Object.entries(value).flat()]);
    else continue;
    Object.values(value).forEach((item) => found.add(item));
  }
  return (later) =>
    later === root &&
    lists.every(([list, was]) => {
      let same = list.length === was.length;
      for (let i = 0; same && i < was.length; i++) same = list[i] === was[i];
      return same;
    }) &&
    records.every(([record, was]) => {
      let at = 0;
      for (const key in record) if (key !== was[at++] || record[key] !== was[at++]) return false;
      return at === was.length;
    });
}
