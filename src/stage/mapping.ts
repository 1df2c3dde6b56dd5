import type { Box } from '../geometry/triangles';
import { add, addScaled, subtract } from '../math/vec3';
import type { CompleteShading } from '../scene/types';
import type { Surface } from './stage';

/** The textures that have an effect under this shading. */
export function mapsInUse({ maps }: Surface, { interpolation, model }: CompleteShading): Surface['maps'] {
  const unused = [interpolation !== 'phong' && 'normalMap', model !== 'toon' && 'ramp'];
  return Object.fromEntries(Object.entries(maps).filter(([slot]) => !unused.includes(slot)));
}

/** A volume fills the smallest cube round a mesh's box. A point p is at p · w + xyz in it. */
export function blockOf({ min, max }: Box): [x: number, y: number, z: number, w: number] {
  // Slightly less than 1, or a cube's faces would lie exactly where the volume wraps.
  const w = 0.999 / (Math.max(...subtract(max, min)) || 1);
  return [...addScaled([0.5, 0.5, 0.5], add(min, max), -w / 2), w];
}
