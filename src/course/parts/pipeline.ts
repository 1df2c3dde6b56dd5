import type { Vec3 } from '../../core';
import { dot, radians, unit, weighted } from './arithmetic';

/** The picture is this many pixels each way. */
export const PIXELS = 14;

const DISTANCE = 4;
const FOCAL_LENGTH = 2.9;
const TO_LIGHT = unit([-0.45, 0.5, 0.75]);
const CLAY: Vec3 = [0.95, 0.55, 0.36];

const TRIANGLE: { position: Vec3; normal: Vec3 }[] = [
  { position: [-1, -0.85, 0], normal: unit([-0.8, -0.3, 0.6]) },
  { position: [1.1, -0.6, 0], normal: unit([0.6, -0.4, 0.7]) },
  { position: [-0.15, 1.05, 0], normal: unit([-0.2, 0.7, 0.7]) },
];

export interface Vertex {
  /** In pixels from the top left. */
  x: number;
  y: number;
  /** The depth that the perspective divided by. */
  w: number;
  normal: Vec3;
}

export interface Fragment {
  column: number;
  row: number;
  /** Of the three corners. */
  weights: number[];
  /** The corners' normals, blended; `n` is this at unit length. */
  blend: Vec3;
  n: Vec3;
  nDotL: number;
  color: Vec3;
}

/** The vertex shader, for a triangle turned about y, and the division by w that follows it. */
export function placeVertices(turn: number): Vertex[] {
  const [cos, sin] = [Math.cos(radians(turn)), Math.sin(radians(turn))];
  const rotate = ([x, y, z]: Vec3): Vec3 => [cos * x + sin * z, y, cos * z - sin * x];
  return TRIANGLE.map(({ position, normal }) => {
    const [x, y, z] = rotate(position);
    const w = DISTANCE - z;
    const toPixel = (clip: number): number => (PIXELS * (1 + clip / w)) / 2;
    return { x: toPixel(FOCAL_LENGTH * x), y: toPixel(-FOCAL_LENGTH * y), w, normal: rotate(normal) };
  });
}

/** The rasteriser and the fragment shader, for one pixel. Undefined where its centre is outside the triangle. */
export function fragmentAt(vertices: Vertex[], column: number, row: number): Fragment | undefined {
  const [x, y] = [column + 0.5, row + 0.5];
  // A corner weighs as much as the triangle between the pixel and the other two. Dividing by w undoes the perspective.
  const shares = vertices.map(({ w }, i) => {
    const [b, c] = [vertices[(i + 1) % 3], vertices[(i + 2) % 3]];
    return ((c.x - x) * (b.y - y) - (b.x - x) * (c.y - y)) / w;
  });
  if (shares.some((share) => share < 0)) return undefined;
  const weights = shares.map((share) => share / (shares[0] + shares[1] + shares[2]));
  const blend = weighted(
    vertices.map(({ normal }) => normal),
    weights,
  );
  const n = unit(blend);
  const nDotL = dot(n, TO_LIGHT);
  return { column, row, weights, blend, n, nDotL, color: weighted([CLAY], [Math.max(nDotL, 0)]) };
}
