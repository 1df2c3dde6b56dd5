import { faceMeans, faceNormals } from '../geometry/faces';
import { cornersOfTriangle, crossPlane } from '../geometry/raycast';
import { addScaled, ONE, scale, subtract, tripleAt, ZERO, type Vec3 } from '../math/vec3';
import { placeNormal, placePoint } from '../stage/placement';
import { project, type View } from '../stage/view';
import { rayThrough, type Hit } from './rays';

/** What the equation needs of a place on a surface, in world space. The normal faces the side that was hit. */
export interface Vertex {
  position: Vec3;
  /** Not of unit length. */
  normal: Vec3;
  tint: Vec3;
}

export const blend = (values: readonly Vec3[], weights: readonly number[]): Vec3 =>
  values.reduce((sum, value, k) => addScaled(sum, value, weights[k]), ZERO);

const mix = (a: Vec3, b: Vec3, c: Vec3, weights: Vec3): Vec3 =>
  addScaled(addScaled(scale(a, weights[0]), b, weights[1]), c, weights[2]);

function placeVertex({ part, back }: Hit, position: Vec3, normal: Vec3, tint = ONE): Vertex {
  return { position: placePoint(part, position), normal: scale(placeNormal(part, normal), back ? -1 : 1), tint };
}

function indicesOf({ part, triangle }: Hit): number[] {
  const { indices } = part.mesh;
  return [indices[3 * triangle], indices[3 * triangle + 1], indices[3 * triangle + 2]];
}

export function verticesOf(hit: Hit): Vertex[] {
  const { positions, normals, colors } = hit.part.mesh;
  return indicesOf(hit).map((i) =>
    placeVertex(hit, tripleAt(positions, i), tripleAt(normals, i), colors && tripleAt(colors, i)),
  );
}

export const interpolate = (vertices: Vertex[], weights: Vec3): Vertex => ({
  position: mix(vertices[0].position, vertices[1].position, vertices[2].position, weights),
  normal: mix(vertices[0].normal, vertices[1].normal, vertices[2].normal, weights),
  tint: mix(vertices[0].tint, vertices[1].tint, vertices[2].tint, weights),
});

/** The centroid, normal and mean colour of the whole face that was hit. */
export function faceOf(hit: Hit): Vertex {
  const { mesh } = hit.part;
  const { faces, indices, colors } = mesh;
  let [first, end] = [hit.triangle, hit.triangle + 1];
  while (faces && faces[first - 1] === faces[hit.triangle]) first--;
  while (faces && faces[end] === faces[hit.triangle]) end++;
  const face = { ...mesh, indices: indices.subarray(3 * first, 3 * end), faces: faces?.subarray(first, end) };
  const mean = (values: Float32Array): Vec3 => tripleAt(faceMeans(face, values), 0);
  return placeVertex(hit, mean(mesh.positions), tripleAt(faceNormals(face), 0), colors && mean(colors));
}

/** The corners' (s, t, 0). */
export const uvsOf = (hit: Hit): Vec3[] =>
  indicesOf(hit).map((i) => [hit.part.mesh.uvs[2 * i], hit.part.mesh.uvs[2 * i + 1], 0]);

export const localCornersOf = ({ part, triangle }: Hit): Vec3[] => cornersOfTriangle(part.mesh, triangle);

/** How the corners' weights change to the next pixel across, and to the next one down, in a picture this many high. */
export function weightSteps(hit: Hit, view: View, height: number): Vec3[] {
  const corners = verticesOf(hit).map((vertex) => vertex.position);
  const { x, y } = project(view, blend(corners, hit.weights));
  const neighbours = [
    { x: x + 1 / (height * view.aspect), y },
    { x, y: y + 1 / height },
  ];
  return neighbours.map((spot) => {
    const step = subtract(crossPlane(corners, rayThrough(view, spot)).weights, hit.weights);
    return step.every(Number.isFinite) ? step : ZERO;
  });
}
