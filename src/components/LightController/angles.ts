import { anglesOf, outwards, type Angles } from '../../math/angles';
import { round } from '../../math/scalar';
import { each, scale, type Vec3 } from '../../math/vec3';

/** Where light that travels along `direction` comes from. */
export const sourceOf = (direction: Vec3, poleAzimuth: number): Angles => anglesOf(scale(direction, -1), poleAzimuth);

/** The unit direction in which light from these angles travels. */
export const directionOf = (angles: Angles): Vec3 => each(outwards(angles), (part) => round(-part, 6));
