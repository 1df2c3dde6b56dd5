import { readCssColor } from '../color';
import { equal, isList, isRecord } from '../share';
import type { CompleteScene } from '../types';
import { edited, type SceneEdits } from './edit';
import { COLORS } from './inside';
import { follow, type Step } from './walk';

/** The names whose values are counts. */
export const WHOLE = ['bands', 'bounces', 'samples', 'segments', 'version'];

/** A longer list of numbers is a mesh or an image. */
const MAX_BLENDED = 4;

/** Where a path ends, if it leads anywhere in this scene. */
function find(scene: CompleteScene, path: string): Step | undefined {
  try {
    return follow(scene, path);
  } catch {
    return undefined;
  }
}

/** A colour's name, or one scale for all axes, as three numbers. */
function spelledOut(kind: string, value: unknown): unknown {
  if (kind === 'scale' && typeof value === 'number') return [value, value, value];
  return COLORS.includes(kind) && typeof value === 'string' && value !== 'transparent'
    ? (readCssColor(value)?.rgb ?? value)
    : value;
}

/** The angle that is a whole number of turns from `angle`, and nearest to `near`. */
export const turnedNear = (angle: number, near: number): number => angle + 360 * Math.round((near - angle) / 360);

/** The value that is `share` of the way. What has no values in between is `end` at once. */
function between(kind: string, start: unknown, end: unknown, share: number): unknown {
  if (equal(start, end)) return end;
  const [from, to] = [spelledOut(kind, start), spelledOut(kind, end)];
  if (typeof from === 'number' && typeof to === 'number') {
    const value = from + share * ((kind === 'azimuth' ? turnedNear(to, from) : to) - from);
    return WHOLE.includes(kind) ? Math.round(value) : value;
  }
  if (Array.isArray(from) && Array.isArray(to) && from.length === to.length) {
    if (to.length <= MAX_BLENDED || isRecord(to[0])) return to.map((one, i) => between('', from[i], one, share));
  }
  if (!isRecord(from) || !isRecord(to)) return end;
  return Object.fromEntries(Object.keys(to).map((key) => [key, between(key, from[key], to[key], share)]));
}

/** The edits that take `scene` a share of the way to `edits`. Throws if those are bad. */
export function partway(scene: CompleteScene, edits: SceneEdits): (share: number) => SceneEdits {
  const goal = edited(scene, edits);
  const legs = Object.keys(edits).map((path) => ({ path, from: find(scene, path), to: find(goal, path) }));
  return (share) =>
    Object.fromEntries(
      legs.map(({ path, from, to }) => [
        path,
        from && to ? between(to.kind, from.value, to.value, share) : edits[path],
      ]),
    );
}

/** Whether two values mean the same, but for rounding. */
function alike(kind: string, one: unknown, other: unknown): boolean {
  if (one === other) return true;
  const [a, b] = [spelledOut(kind, one), spelledOut(kind, other)];
  if (typeof a === 'number' && typeof b === 'number') {
    return Math.abs((kind === 'azimuth' ? turnedNear(a, b) : a) - b) <= 1e-6 * Math.max(1e-3, Math.abs(b));
  }
  const isShort = isList(a) && isList(b) && a.length === b.length && a.length <= MAX_BLENDED;
  return isShort ? Array.from(a).every((part, i) => alike('', part, b[i])) : equal(a, b);
}

/** Whether the scene already is as these edits would leave it. Throws if they are bad. */
export function matches(scene: CompleteScene, edits: SceneEdits): boolean {
  const goal = edited(scene, edits);
  return Object.keys(edits).every((path) => {
    const [now, wanted] = [find(scene, path), find(goal, path)];
    return alike(wanted?.kind ?? '', now?.value, wanted?.value);
  });
}
