import { noSuch, quote } from '../messages';
import { isList } from '../share';
import type { CompleteScene } from '../types';
import { bearingOf, type Placed } from './bearing';
import { inside, type Inside } from './inside';

/** One step along a path. */
export interface Step {
  /** What the step is taken in. */
  from: Inside;
  key: string | number;
  /** The key, or for an entry of a list what that holds, such as `'light'`. */
  kind: string;
  /** The value in force there. */
  value: unknown;
  /** True for an azimuth, an elevation or a distance, which no scene holds. */
  isBearing: boolean;
}

const ENTRIES = new Map([
  ['objects', 'object'],
  ['lights', 'light'],
  ['parameters', 'parameter'],
]);

/** The index of the entry that `names` begin with, and how many names that took: an id may hold dots. */
function findEntry(entries: readonly { id: string }[], names: string[]): [index: number, taken: number] | undefined {
  for (let taken = names.length; taken > 0; taken--) {
    const id = names.slice(0, taken).join('.');
    const index = entries.findIndex((entry) => entry.id === id);
    if (index >= 0) return [index, taken];
  }
  return undefined;
}

function whyClosed({ kind, value }: Pick<Step, 'kind' | 'value'>): string {
  if (value !== undefined) return `${kind} is ${quote(value)}, which has no parts; end the path there.`;
  return /material$/i.test(kind)
    ? 'this model shows its own materials; give the object a material first.'
    : `there is no ${kind} here; set it whole.`;
}

/** Follows a path through a checked scene, presets and defaults included. Throws if it leads nowhere. */
export function walk(scene: CompleteScene, path: string): Step[] {
  if (typeof path !== 'string' || !path) {
    throw new Error(`path: expected a path such as "lights.key.intensity", got ${quote(path)}.`);
  }
  const place = path.slice(0, 120);
  // Error messages write an index in brackets, and so may a path.
  const names = path.replace(/\[(\d+)\]/g, '.$1').split('.');
  const steps: Step[] = [];
  while (names.length) {
    const here = steps.at(-1) ?? { kind: 'scene', value: scene };
    const from = inside(here.kind, here.value, scene);
    if (!from) throw new Error(`${place}: ${whyClosed(here)}`);
    const entry = ENTRIES.get(here.kind);
    const [name] = names;

    if (isList(from.parts)) {
      const entries = (entry ? from.parts : []) as readonly { id: string }[];
      const [key, taken] = findEntry(entries, names) ?? [/^\d+$/.test(name) ? Number(name) : NaN, 1];
      if (!(key < from.parts.length)) {
        const ids = entries.map(({ id }) => id);
        const range = `${place}: no entry ${quote(name)}; use an index from 0 to ${from.parts.length - 1}.`;
        throw new Error(entry ? noSuch(place, entry, name, ids) : range);
      }
      steps.push({ from, key, kind: entry ?? `${here.kind}[${key}]`, value: from.parts[key], isBearing: false });
      names.splice(0, taken);
    } else {
      const bearing = here.kind === 'light' || here.kind === 'camera' ? bearingOf(here.value as Placed) : {};
      const parts: Record<string, unknown> = { ...from.parts, ...bearing };
      if (name === 'distance' && here.kind === 'light' && !(name in parts)) {
        throw new Error(`${place}: a directional light is infinitely far away; use a point light.`);
      }
      if (!Object.hasOwn(parts, name)) throw new Error(noSuch(place, entry ?? 'key', name, Object.keys(parts)));
      steps.push({ from, key: name, kind: entry ?? name, value: parts[name], isBearing: Object.hasOwn(bearing, name) });
      names.shift();
    }
  }
  return steps;
}

/** Where a path ends. */
export const follow = (scene: CompleteScene, path: string): Step => walk(scene, path).at(-1)!;
