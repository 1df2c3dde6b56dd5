import * as v from 'valibot';
import { ZERO } from '../../math/vec3';
import { MAX_OBJECTS, MAX_TRIANGLES } from '../limits';
import { count, quote } from '../messages';
import { countTriangles } from '../shapes';
import { equal, isList, isRecord } from '../share';
import { snapshotOf } from '../snapshot';
import type { CompleteObject, Geometry, Mesh, SceneObject, Vec3 } from '../types';
import { geometry } from './geometry';
import { material } from './material';
import { boolean, fields, given, namedList, number, rule, text, vec3, type Schema } from './values';

const anyNumber = number();

const scale = v.pipe(
  v.lazy((input): Schema<number | Vec3> => (isList(input) ? vec3 : anyNumber)),
  rule(
    (input) =>
      [input].flat().some((factor) => Math.abs(factor) < 1e-15) &&
      `${quote(input)} flattens the object to nothing; use numbers other than 0.`,
  ),
);

const flag = v.optional(boolean);

export const overlays = fields({ wireframe: flag, faceNormals: flag, vertexNormals: flag });

export const tooManyTriangles = (triangles: number): string | false =>
  triangles > MAX_TRIANGLES &&
  `${count(triangles)} triangles is over the limit of ${count(MAX_TRIANGLES)}; use fewer segments or smaller meshes.`;

const DEFAULTS = { geometry: 'teapot', position: ZERO, rotation: ZERO, scale: 1 } as const;

/** Reads each mesh once, however many objects share it, and not at all if one of `known` has it. */
function geometryAfter(known: readonly CompleteObject[]): Schema<Geometry> {
  const meshes = new Map<unknown, Geometry>();
  const note = (checked: Geometry): Geometry => (meshes.set((checked as Mesh).positions, checked), checked);
  known.forEach((object) => note(object.geometry));
  const anew = v.pipe(geometry, v.transform(note));
  return v.lazy((input) => {
    const same = meshes.get((input as Mesh | null)?.positions);
    return same && equal(same, input) ? given(same) : anew;
  });
}

/** For checked objects, a test for the list that they were last found to equal. It is several times as quick. */
const lists = new WeakMap<object, (input: unknown) => boolean>();

const lastList = new WeakMap<object, unknown>();

/** The objects of a scene that was made from one with the checked objects `known`. A frame should cost what changed. */
export const objectsAfter = (known: readonly CompleteObject[] = []): Schema<readonly CompleteObject[]> =>
  v.lazy((input) => {
    if (input === known || lists.get(known)?.(input)) return given(known);
    const list: unknown[] = Array.isArray(input) ? input : [];
    const isKept = (entry: unknown, i: number): boolean =>
      entry === known[i] || (isRecord(entry) && equal(known[i], { id: `object-${i + 1}`, ...DEFAULTS, ...entry }));
    const kept = new Map(known.flatMap((object, i) => (isKept(list[i], i) ? [[list[i], object]] : [])));
    if (list.length && kept.size === known.length && kept.size === list.length) {
      // A list that is written anew at each render would gain nothing.
      if (list === lastList.get(known)) lists.set(known, snapshotOf(list));
      lastList.set(known, list);
      return given(known);
    }

    const anew = fields({
      id: v.optional(text),
      geometry: v.optional(geometryAfter(known), DEFAULTS.geometry),
      material: v.optional(material),
      backMaterial: v.optional(material),
      position: v.optional(vec3, DEFAULTS.position),
      rotation: v.optional(vec3, DEFAULTS.rotation),
      scale: v.optional(scale, DEFAULTS.scale),
      overlays: v.optional(overlays),
      castShadow: flag,
      receiveShadow: flag,
    });
    const object = v.lazy((entry): Schema<SceneObject> => {
      if (!kept.has(entry)) return anew;
      // An id that was handed out is handed out again, since another object may have taken it.
      const { id, ...rest } = kept.get(entry)!;
      return given((entry as SceneObject).id ? { id, ...rest } : rest);
    });
    return v.pipe(
      namedList('object', object, MAX_OBJECTS) as Schema<CompleteObject[]>,
      rule((all) => tooManyTriangles(all.reduce((sum, entry) => sum + countTriangles(entry.geometry), 0))),
    );
  });
