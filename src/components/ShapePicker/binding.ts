import * as v from 'valibot';
import { geometry } from '../../scene/check/geometry';
import { overlays } from '../../scene/check/objects';
import { check as checkPart, fields } from '../../scene/check/values';
import { MAX_TRIANGLES } from '../../scene/limits';
import { countTriangles } from '../../scene/shapes';
import type { CompleteScene, Geometry, Overlays } from '../../scene/types';
import { objectTarget } from '../state/objectTarget';
import type { Binding } from '../state/useControl';

/** The part of an object that `ShapePicker` edits. */
export interface ShapeValue {
  geometry?: Geometry;
  overlays?: Overlays;
}

const schema = fields({ geometry: v.optional(geometry, 'teapot'), overlays: v.optional(overlays) });
const check = (input: unknown): ShapeValue => checkPart(schema, input, 'value');

/** Ties a picker to the object with this id, or to the first object. */
export function shapeBinding(id: string | undefined): Binding<ShapeValue> {
  const { find, patch, fault } = objectTarget(id, 'shape');
  return {
    check,
    fault,
    write: patch,
    show: (value) => value,
    read(scene) {
      const object = find(scene);
      return { geometry: object?.geometry, ...(object?.overlays && { overlays: object.overlays }) };
    },
  };
}

/** How many triangles the scene's other objects leave for this one. */
export function roomFor(scene: CompleteScene, id: string | undefined): number {
  const target = objectTarget(id, 'shape').find(scene);
  return scene.objects.reduce((room, one) => room - (one === target ? 0 : countTriangles(one.geometry)), MAX_TRIANGLES);
}
