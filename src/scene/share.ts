/** A value's built-in class, such as "File". Unlike `instanceof`, it is right for a value from another window. */
export const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** True for an object literal of any realm, and false for arrays, files, images and other instances. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return kindOf(value) === 'Object';
}

/** True for a plain or typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** The record without the keys that are set to `undefined`. */
export const present = <T extends object>(record: T): T =>
  Object.values(record).includes(undefined)
    ? (Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T)
    : record;

/** Deeper than any scene. Stops at an object that contains itself. */
const MAX_DEPTH = 12;

/**
 * Returns `next`, with every part that equals the same part of `previous` replaced by the old part. Afterwards `===`
 * tells what changed, so a literal rewritten at each render costs nothing downstream.
 */
export function share<T>(previous: unknown, next: T, depth = 0): T {
  if (Object.is(previous, next) || depth > MAX_DEPTH) return next;
  if (isList(previous) && isList(next)) {
    let same = previous.length === next.length;
    if (typeof next[0] !== 'object') {
      for (let i = 0; same && i < next.length; i++) same = Object.is(previous[i], next[i]);
      return (same ? previous : next) as T;
    }
    const items = Array.from(next, (item, i) => share(previous[i], item, depth + 1));
    return (same && items.every((item, i) => item === previous[i]) ? previous : items) as T;
  }
  if (!isRecord(previous) || !isRecord(next)) return next;
  const entries = Object.keys(next).map((key) => [key, share(previous[key], next[key], depth + 1)] as const);
  const same =
    entries.length === Object.keys(previous).length &&
    entries.every(([key, value]) => key in previous && Object.is(value, previous[key]));
  return (same ? previous : Object.fromEntries(entries)) as T;
}
