import type { Geometry, Shape, ShapeName } from './types';

interface ShapeFacts {
  segments: number;
  /** With fewer segments than this the shape has no volume. */
  fewest: number;
  /** Known before the mesh is built, so that an oversized scene is refused first. */
  triangles(segments: number): number;
}

/** How many pieces run across a round shape that has `segments` pieces round it. */
export const ringsOf = (segments: number): number => Math.max(3, Math.ceil(segments / 2));

/** The teapot has four patches round its body. */
export const patchStepsOf = (segments: number): number => Math.ceil(segments / 4);

export const SHAPES: Record<ShapeName, ShapeFacts> = {
  teapot: { segments: 48, fewest: 5, triangles: (n) => 64 * patchStepsOf(n) ** 2 - 8 * patchStepsOf(n) },
  sphere: { segments: 64, fewest: 3, triangles: (n) => 2 * n * (ringsOf(n) - 1) },
  cube: { segments: 1, fewest: 1, triangles: (n) => 12 * n * n },
  plane: { segments: 1, fewest: 1, triangles: (n) => 2 * n * n },
  torus: { segments: 64, fewest: 3, triangles: (n) => 2 * n * ringsOf(n) },
  cylinder: { segments: 64, fewest: 3, triangles: (n) => 4 * n },
  cone: { segments: 64, fewest: 3, triangles: (n) => 2 * n * ringsOf(n) },
};

/** A shape with the number of segments it is really built with. */
export function completeShape(shape: ShapeName | Shape): Required<Shape> {
  const { type, segments = SHAPES[type].segments }: Shape = typeof shape === 'string' ? { type: shape } : shape;
  return { type, segments: Math.max(segments, SHAPES[type].fewest) };
}

/** A model counts as nothing until it has loaded. */
export function countTriangles(geometry: Geometry): number {
  if (typeof geometry === 'object' && geometry.type === 'model') return 0;
  if (typeof geometry === 'object' && geometry.type === 'mesh') {
    return (geometry.indices?.length ?? geometry.positions.length / 3) / 3;
  }
  const { type, segments } = completeShape(geometry);
  return SHAPES[type].triangles(segments);
}
