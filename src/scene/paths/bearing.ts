import { anglesOf, outwards, type Angles } from '../../math/angles';
import { clamp, round } from '../../math/scalar';
import { add, addScaled, dot, each, frameOf, length, scale, subtract, ZERO, type Vec3 } from '../../math/vec3';
import { check, expected, isNumber, number, value, type Schema } from '../check/values';

/** Where a light is from the origin, or the camera from its target. */
export interface Bearing extends Angles {
  distance: number;
}

/** The camera, or a light of any type. */
export interface Placed {
  position?: Vec3;
  direction?: Vec3;
  target?: Vec3;
}

const LIMITS: Record<keyof Bearing, Schema<number>> = {
  azimuth: /* @__PURE__ */ number(),
  elevation: /* @__PURE__ */ number(-90, 90),
  distance: /* @__PURE__ */ value((input) => !(isNumber(input) && input > 0) && expected('a number above 0', input)),
};

/** So near the pole that nothing shows, yet a position there still holds its azimuth. */
const STEEPEST = 89.99999;

const offsetOf = ({ position, direction = ZERO, target = ZERO }: Placed): Vec3 =>
  position ? subtract(position, target) : scale(direction, -1);

/** A directional light has no distance. The numbers are rounded, so that one that was set reads the same. */
export function bearingOf(placed: Placed): Partial<Bearing> {
  const offset = offsetOf(placed);
  const { azimuth, elevation } = anglesOf(offset);
  const angles = { azimuth: round(azimuth, Math.abs(elevation) > 89.99 ? 2 : 8), elevation: round(elevation, 4) };
  return placed.position ? { ...angles, distance: Number(length(offset).toPrecision(10)) } : angles;
}

/** Drops the noise of sines, so that a quarter turn gives 0 and not 6e-17. */
const tidy = (vector: Vec3, size: number): Vec3 =>
  each(vector, (part) => round(part, clamp(13 - Math.ceil(Math.log10(size)), 0, 100)));

/** Turns `vector` as a rigid arm does that swings from one way out to another. */
function swing(vector: Vec3, from: Vec3, to: Vec3): Vec3 {
  const [before, after] = [frameOf(from), frameOf(to)];
  const across = add(scale(after.right, dot(vector, before.right)), scale(after.up, dot(vector, before.up)));
  return tidy(addScaled(across, to, dot(vector, from)), length(vector));
}

/** What changes when one number of the bearing does. A light's direction turns along, so a spot keeps its aim. */
export function moveTo(placed: Placed, name: keyof Bearing, to: unknown, place: string): Placed {
  const { position, direction, target = ZERO } = placed;
  const offset = offsetOf(placed);
  const from = { ...anglesOf(offset), distance: length(offset) };
  const next: Bearing = { ...from, [name]: check(LIMITS[name], to, place) };
  const { azimuth, elevation, distance } = next;
  const out = outwards({ azimuth, elevation: clamp(elevation, -STEEPEST, STEEPEST) });
  return {
    ...(position && { position: tidy(addScaled(target, out, distance), distance) }),
    ...(direction && name !== 'distance' && { direction: swing(direction, outwards(from), out) }),
  };
}
