import { degrees, radians, round } from '../../math/scalar';
import { each, type Vec3 } from '../../math/vec3';

/** Where light comes from, in degrees. Azimuth 0 is +z and 90 is +x; elevation 90 is overhead. */
export interface Angles {
  azimuth: number;
  elevation: number;
}

/** The angles of light that travels along `direction`. Straight up or down has no azimuth, and takes `poleAzimuth`. */
export function anglesOf([x, y, z]: Vec3, poleAzimuth = 0): Angles {
  const level = Math.hypot(x, z);
  return {
    azimuth: level > 0 ? degrees(Math.atan2(0 - x, -z)) : poleAzimuth,
    elevation: degrees(Math.atan2(-y, level)),
  };
}

/** The unit direction in which light from these angles travels. */
export function directionOf({ azimuth, elevation }: Angles): Vec3 {
  const level = Math.cos(radians(elevation));
  const from: Vec3 = [
    level * Math.sin(radians(azimuth)),
    Math.sin(radians(elevation)),
    level * Math.cos(radians(azimuth)),
  ];
  return each(from, (part) => round(-part, 6));
}
