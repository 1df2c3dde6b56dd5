import { MAX_SEGMENTS } from '../../scene/limits';
import { completeShape, SHAPES } from '../../scene/shapes';
import type { Geometry, Shape, ShapeName } from '../../scene/types';

export const SHAPE_NAMES: readonly ShapeName[] = ['teapot', 'sphere', 'cube', 'plane', 'torus', 'cylinder', 'cone'];

/** The built-in shape that a geometry is, if it is one. */
export function shapeOf(geometry: Geometry = 'teapot'): Required<Shape> | undefined {
  const isShape = typeof geometry === 'string' || Object.hasOwn(SHAPES, geometry.type);
  return isShape ? completeShape(geometry as ShapeName | Shape) : undefined;
}

/** The most segments with no more than `room` triangles, or 0 if the shape cannot fit. */
export function mostSegments(type: ShapeName, room: number): number {
  const { fewest, triangles } = SHAPES[type];
  for (let segments = MAX_SEGMENTS; segments >= fewest; segments--) if (triangles(segments) <= room) return segments;
  return 0;
}

const isRound = (type: ShapeName): boolean => SHAPES[type].fewest > 1;

/** Another shape. A chosen number of segments carries over if it counts the same thing there. */
export function switchShape(from: Geometry | undefined, type: ShapeName, most: number): Geometry {
  const usual = SHAPES[type].segments;
  const old = shapeOf(from);
  const carried = old && (from as Shape | undefined)?.segments && isRound(old.type) === isRound(type);
  const segments = Math.min(carried ? old.segments : usual, most);
  return !carried && segments === usual ? type : completeShape({ type, segments });
}

const STOPS = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48, 56, 64, 80, 96, 128, 160, 192, 256];

/** The slider's values. They end where a drag is still smooth; more can be typed. */
export function stopsOf(type: ShapeName, most: number): number[] {
  // The teapot only changes at multiples of 4.
  const stops = STOPS.filter((n) => n >= SHAPES[type].fewest && n <= most && (type !== 'teapot' || n % 4 === 0));
  return stops.length ? stops : [most];
}
