import { checkScene } from '../check';
import { quote } from '../messages';
import { equal, isList, isRecord, present } from '../share';
import type { CompleteScene, Scene } from '../types';
import { moveTo, type Bearing } from './bearing';
import { walk, type Step } from './walk';

/**
 * New values by their paths, such as `{ 'lights.key.intensity': 2, 'objects.0.rotation.1': 45 }`. They apply in order.
 * `undefined` restores a default.
 */
export type SceneEdits = Readonly<Record<string, unknown>>;

/** `written` with `value` at the end of `steps`. Only what lies on the way is copied. */
function put(written: unknown, steps: readonly Step[], value: unknown, path: string): unknown {
  if (!steps.length) return value;
  const [{ from, key, isBearing }, ...rest] = steps;
  const long = (isList(written) || isRecord(written) ? written : from.long) as Record<string | number, unknown>;
  const changes = isBearing
    ? moveTo(from.parts, key as keyof Bearing, value, path)
    : { [key]: put(long[key], rest, value, path) };
  const next = isList(long) ? Object.assign(Array.from(long), changes) : present({ ...long, ...changes });
  // A preset or a shorthand is written out only if something in it changes.
  return equal(next, long) ? written : next;
}

/** The edited scene, both as its author would write it and checked. `known` is `scene`, checked. */
function applyEdits(scene: Scene, known: CompleteScene, edits: SceneEdits): { written: Scene; checked: CompleteScene } {
  if (!isRecord(edits)) {
    throw new Error(`edits: expected values by their paths, such as { "camera.fov": 50 }, got ${quote(edits)}.`);
  }
  let [written, checked] = [scene, known];
  let lastGood = known;
  /** What is wrong so far. A later edit may put it right, as when a light gets another type and then a direction. */
  let fault: unknown;
  for (const [path, value] of Object.entries(edits)) {
    let steps: Step[];
    try {
      steps = walk(checked, path);
    } catch (error) {
      throw fault ?? error;
    }
    written = put(written, steps, value, path) as Scene;
    try {
      lastGood = checked = checkScene(written, lastGood);
      fault = undefined;
    } catch (error) {
      checked = put(checked, steps, value, path) as CompleteScene;
      fault = error;
    }
  }
  if (fault) throw fault;
  return { written, checked };
}

/** A checked scene with these values changed. */
export const edited = (scene: CompleteScene, edits: SceneEdits): CompleteScene =>
  applyEdits(scene, scene, edits).checked;

/**
 * A scene with these values changed and all else as it was written, presets and shorthands included. An entry of a list
 * goes by its id or its index. A light and the camera also have `azimuth`, `elevation` and `distance`. Throws on a bad
 * path or value, and never changes `scene`.
 */
export const editScene = (scene: Scene, edits: SceneEdits): Scene =>
  applyEdits(scene, checkScene(scene), edits).written;
