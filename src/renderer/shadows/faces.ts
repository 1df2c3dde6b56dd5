import { dot, length, subtract } from '../../math/vec3';
import type { Part } from '../../stage/stage';
import type { Fit } from './fit';

/** A face's window is a little wider than a right angle, for the filter. */
const SLOPE = 1.1;

/** The parts that each of a light's faces may see, in the order of `throughFace` in shaders/shadows/projection.glsl. */
export function facesOf({ allRound, drawn, axes, centre, offsets }: Fit): Part[][] {
  if (!allRound) return [drawn];
  const slack = 2 * Math.max(...offsets.map(length));
  const seen = drawn.map(({ corners }) =>
    corners.map((corner) => axes.map((axis) => dot(axis, subtract(corner, centre)))),
  );
  return [0, 1, 2, 3, 4, 5].map((face) => {
    const [ahead, sign] = [((face >> 1) + 2) % 3, face & 1 ? -1 : 1];
    // A box is out of sight if all its corners lie beyond one of the face's four sides.
    const sides = [1, 2].flatMap((turn) =>
      [1, -1].map((way) => (d: number[]) => way * d[(ahead + turn) % 3] > SLOPE * sign * d[ahead] + slack),
    );
    return drawn.filter((_, i) => !sides.some((isBeyond) => seen[i].every(isBeyond)));
  });
}
