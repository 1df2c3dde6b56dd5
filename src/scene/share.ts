/** A value's built-in class, such as "File". Unlike `instanceof`, it is right for a value from another window. */
export const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** True for an object literal of any realm, and false for arrays, files, images and other instances. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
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

/** Whether two values hold the same data. It allocates nothing, so it is quick enough for every frame. */
export function equal(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || depth > MAX_DEPTH) return false;
  if (isList(a)) {
    let same = isList(b) && a.length === b.length;
    for (let i = 0; same && i < a.length; i++) same = equal(a[i], (b as unknown[])[i], depth + 1);
    return same;
  }
  if (!isRecord(a) || !isRecord(b)) return false;
  for (const key in a) if (!(key in b) || !equal(a[key], b[key], depth + 1)) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}

/**
 * Returns `next`, with every part that equals the same part of `previous` replaced by the old part. Afterwards `===`
 * tells what changed, so a literal rewritten at each render costs nothing downstream.
 */
export function share<T>(previous: unknown, next: T, depth = 0): T {
  if (equal(previous, next, depth)) return previous as T;
  if (depth > MAX_DEPTH) return next;
  if (isList(previous) && isList(next) && typeof next[0] === 'object') {
    return Array.from(next, (item, i) => share(previous[i], item, depth + 1)) as T;
  }
  if (!isRecord(previous) || !isRecord(next)) return next;
  let shared: Record<string, unknown> = next;
  for (const key in next) {
    const value = share(previous[key], next[key], depth + 1);
    if (!Object.is(value, next[key])) shared = { ...shared, [key]: value };
  }
  return shared as T;
}
