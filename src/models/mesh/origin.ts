import { boxOf, type Box } from '../../geometry/box';
import { add, distance, scale, tripleAt, ZERO, type Vec3 } from '../../math/vec3';
import type { Work } from '../../math/work';
import type { Job, RawPart } from '../job';
import { sliced } from './arrays';

// A 32-bit float has 7 digits, and a survey's coordinates spend them all on where the site is. A job that may move the
// model therefore takes an origin from it while the numbers still have all their digits.

/** What to subtract from every position. The first point offered settles it. */
export const originNear = (point: Vec3, job: Job): Vec3 => (job.recenter ? (job.origin ??= point) : ZERO);

/** Room for coordinates until `narrow` gets them. */
export const coordinatesFor = (length: number, job: Job): Float32Array | Float64Array =>
  new (job.recenter ? Float64Array : Float32Array)(length);

/** Coordinates as 32-bit floats, from an origin at the vertex `used`. A vertex that no face uses could be anywhere. */
export function* narrow(positions: Float32Array | Float64Array, used: number, job: Job): Work<Float32Array> {
  if (positions instanceof Float32Array) return positions;
  const origin = originNear(tripleAt(positions, used), job);
  const result = new Float32Array(positions.length);
  yield* sliced(positions.length, (from, to) => {
    for (let i = from; i < to; i++) result[i] = positions[i] - origin[i % 3];
  });
  return result;
}

export function* boxRound(parts: RawPart[]): Work<Box> {
  const corners: number[] = [];
  for (const { mesh } of parts) {
    const { min, max } = boxOf(mesh.positions);
    corners.push(...min, ...max);
    yield;
  }
  return boxOf(corners);
}

const middleOf = ({ min, max }: Box): Vec3 => scale(add(min, max), 0.5);

/** Beyond this many of its own sizes from the origin, a model's vertices are off by a thousandth of that size. */
const TOO_FAR = 2e4;

const isFar = (box: Box): boolean => distance(middleOf(box), ZERO) > TOO_FAR * distance(box.min, box.max);

/** Warns of a model that stays far from the origin. A few vertices clear most models, and spare the walk over all. */
export function* checkDistance(parts: RawPart[], job: Job): Work<void> {
  const { positions } = parts[0].mesh;
  const count = positions.length / 3;
  const sample = [0, 0.3, 0.6].flatMap((share) => tripleAt(positions, Math.floor(share * count)));
  if (!isFar(boxOf(sample)) || !isFar(yield* boxRound(parts))) return;
  const remedy = job.recenter ? 'export it centred' : 'pass recenter: true, or export it centred';
  job.warn(`it lies so far from the origin that detail is lost; ${remedy}`);
}

/** Moves the middle of the parts' box to the origin, and returns where it was. */
export function* centre(parts: RawPart[]): Work<Vec3> {
  const middle = middleOf(yield* boxRound(parts));
  for (const { positions } of parts.map(({ mesh }) => mesh)) {
    yield* sliced(positions.length, (from, to) => {
      for (let i = from; i < to; i++) positions[i] -= middle[i % 3];
    });
  }
  return middle;
}
