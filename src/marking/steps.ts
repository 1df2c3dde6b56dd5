import { radians } from '../math/scalar';
import { add, addScaled, distance, dot, multiply, normalize, scale, subtract, ZERO, type Vec3 } from '../math/vec3';
import type { Given } from './setting';
import type { TaskName } from './types';

// A right answer as a list of small steps, so that a mistake is one step done another way.

/** What a vertex shader works out from a mesh's vertex. */
interface VertexValues {
  vPosition: Vec3;
  vNormal: Vec3;
}

type LightValues = Record<'n' | 'source' | 'eye' | 'toLight' | 'l' | 'toEye' | 'v' | 'h' | 'r', Vec3> &
  Record<'lambert' | 'cosine' | 'f' | 'facing' | 'A' | 'axial' | 'inCone' | 'S', number> &
  Record<'ks' | 'ambient', Vec3>;

type VertexInputs = Given & Record<'position' | 'normal', Vec3>;

/** Each step may read the uniforms, and the steps above it. */
export type Steps = { [K in keyof VertexValues]: (at: VertexInputs) => Vec3 } & {
  [K in keyof LightValues]: (at: Given & VertexValues & LightValues) => LightValues[K];
} & {
  /** Applied to `vNormal` before it is interpolated. */
  handOn(normal: Vec3): Vec3;
  /** What becomes of n·l, and of the highlight. */
  band(lambert: number, bands: number): number;
  edge(f: number): number;
  perVertex: boolean;
};

/** A 3 × 3 or 4 × 4 matrix times (x, y, z, w). */
export function transform(matrix: number[], [x, y, z]: Vec3, w = 0): Vec3 {
  const size = matrix.length === 9 ? 3 : 4;
  const row = (k: number): number =>
    matrix[k] * x + matrix[size + k] * y + matrix[2 * size + k] * z + (w && matrix[12 + k]);
  return [row(0), row(1), row(2)];
}

export const mirror = (l: Vec3, n: Vec3): Vec3 => addScaled(scale(l, -1), n, 2 * dot(n, l));
export const byMirror: Steps['cosine'] = ({ r, v }) => dot(r, v);
export const byHalfway: Steps['cosine'] = ({ n, h }) => dot(n, h);

const BLINN: Steps = {
  vPosition: ({ uModel, position }) => transform(uModel, position, 1),
  vNormal: ({ uNormalMatrix, normal }) => transform(uNormalMatrix, normal),
  handOn: (normal) => normal,
  perVertex: false,
  n: ({ vNormal }) => normalize(vNormal),
  source: ({ uLightPosition }) => uLightPosition,
  eye: ({ uEye }) => uEye,
  toLight: ({ source, vPosition }) => subtract(source, vPosition),
  l: ({ toLight }) => normalize(toLight),
  toEye: ({ eye, vPosition }) => subtract(eye, vPosition),
  v: ({ toEye }) => normalize(toEye),
  h: ({ l, v }) => normalize(add(l, v)),
  r: ({ l, n }) => mirror(l, n),
  lambert: ({ n, l }) => Math.max(dot(n, l), 0),
  cosine: byHalfway,
  // A cosine of vectors that are too long is not cut off at 1.
  f: ({ cosine, uShininess }) => Math.max(cosine, 0) ** uShininess,
  facing: ({ n, l }) => Number(dot(n, l) > 0),
  A: ({ uAttenuation, source, vPosition }) =>
    1 / dot(uAttenuation, [1, distance(source, vPosition), distance(source, vPosition) ** 2]),
  axial: ({ l, uSpotDirection }) => -dot(l, uSpotDirection),
  inCone: ({ axial, uSpotCutoff }) => Number(axial >= Math.cos(radians(uSpotCutoff))),
  S: () => 1,
  ks: ({ uKs }) => uKs,
  ambient: ({ uKa, uAmbient }) => multiply(uKa, uAmbient),
  band: (lambert) => lambert,
  edge: (f) => f,
};

export const RIGHT: Record<TaskName, Steps> = {
  diffuse: { ...BLINN, ks: () => ZERO },
  phong: { ...BLINN, cosine: byMirror },
  blinn: BLINN,
  toon: { ...BLINN, band: (lambert, bands) => Math.ceil(lambert * bands) / bands, edge: (f) => Number(f >= 0.5) },
  normals: BLINN,
  gouraud: { ...BLINN, perVertex: true },
  attenuation: BLINN,
  spot: { ...BLINN, S: ({ inCone, axial, uSpotExponent }) => inCone && Math.max(axial, 0) ** uSpotExponent },
};

// prettier-ignore
const ORDER = [
  'n', 'source', 'eye', 'toLight', 'l', 'toEye', 'v', 'h', 'r', 'lambert', 'cosine', 'f', 'facing', 'A', 'axial', 'inCone',
  'S', 'ks', 'ambient',
] as const;

export function runVertex(steps: Steps, given: Given, position: Vec3, normal: Vec3): VertexValues {
  const at: VertexInputs = Object.assign(Object.create(given), { position, normal });
  return { vPosition: steps.vPosition(at), vNormal: steps.handOn(steps.vNormal(at)) };
}

/** The colour at a point, not clamped. */
export function runLighting(steps: Steps, given: Given, point: VertexValues): Vec3 {
  const at = Object.assign(Object.create(given), point);
  for (const name of ORDER) at[name] = steps[name](at);
  const diffuse = scale(given.uKd, steps.band(at.lambert, given.uBands));
  const reflected = addScaled(diffuse, at.ks, at.facing && steps.edge(at.f));
  return addScaled(at.ambient, multiply(given.uLightColor, reflected), at.A * at.S);
}
