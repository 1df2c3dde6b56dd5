import { isRecord } from '../../scene/share';
import type { CustomModel } from '../../scene/types';

// A material may be on either side of an object or within a model file's settings, so these look everywhere.

const isCode = (value: unknown): value is CustomModel => isRecord(value) && typeof value.glsl === 'string';

const isBranch = (value: unknown): value is object =>
  isRecord(value) || (Array.isArray(value) && typeof value[0] === 'object');

/** The custom models in a scene or a part of one, each source once. */
export function codeIn(part: unknown, found = new Map<string, CustomModel>()): Map<string, CustomModel> {
  if (isCode(part)) found.set(part.glsl, part);
  else if (isBranch(part)) for (const inner of Object.values(part)) codeIn(inner, found);
  return found;
}

/** A scene whose materials fall back on its shading's model. */
export function withoutCode<T>(part: T): T {
  if (!isBranch(part)) return part;
  if (Array.isArray(part)) return part.map(withoutCode) as T;
  const kept = Object.entries(part).filter(([, inner]) => !isCode(inner));
  return Object.fromEntries(kept.map(([key, inner]) => [key, withoutCode(inner)])) as T;
}
