import { degrees, radians } from './scalar';
import type { Vec3 } from './vec3';

/** A way out from a centre, in degrees. Azimuth 0 is +z and 90 is +x; elevation 90 is overhead. */
export interface Angles {
  azimuth: number;
  elevation: number;
}

/** Straight up or down has no azimuth, and takes `poleAzimuth`. */
export function anglesOf([x, y, z]: Vec3, poleAzimuth = 0): Angles {
  const level = Math.hypot(x, z);
  // Adding 0 turns −0 into 0, so that straight behind is always 180.
  return { azimuth: level ? degrees(Math.atan2(x + 0, z)) : poleAzimuth, elevation: degrees(Math.atan2(y, level)) };
}

/** The unit vector with these angles. */
export function outwards({ azimuth, elevation }: Angles): Vec3 {
  const level = Math.cos(radians(elevation));
  return [level * Math.sin(radians(azimuth)), Math.sin(radians(elevation)), level * Math.cos(radians(azimuth))];
}
