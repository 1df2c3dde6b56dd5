import { check, number } from '../../scene/check/values';
import { quote } from '../../scene/messages';
import { edited } from '../../scene/paths/edit';
import { follow } from '../../scene/paths/walk';
import { isList } from '../../scene/share';
import type { CompleteScene } from '../../scene/types';
import type { Binding } from '../state/useControl';
import { orFault } from '../state/useOwnValue';

const checkNumber = (input: unknown): number => check(number(), input, 'value');

/** The number at the end of a path. Throws if there is none. */
function numberAt(scene: CompleteScene, path: string): number {
  const { value, kind } = follow(scene, path);
  if (typeof value === 'number') return value;
  if (value === undefined) throw new Error(`${path}: there is no ${kind} here to slide.`);
  const remedy = isList(value) ? `name one of its parts, such as "${path}.0"` : 'set it with a SceneButton';
  throw new Error(`${path}: ${quote(value)} is not a number; ${remedy}.`);
}

export const numberBinding = (path: string): Binding<number> => ({
  check: checkNumber,
  read: (scene) => orFault(() => numberAt(scene, path), 0).value,
  write: (scene, value) => edited(scene, { [path]: value }),
  show: (value) => value,
  fault: (scene) => orFault(() => numberAt(scene, path), 0).error,
});
