import type { Box } from '../geometry/box';
import { radians } from '../math/scalar';
import { add, addScaled, subtract, type Vec3 } from '../math/vec3';
import { reflectionOf } from '../scene/resolve';
import type { ResolvedTexture } from '../scene/resolveTexture';
import type { CompleteShading } from '../scene/types';
import type { Surface } from './stage';

/** The textures that have an effect under this shading. */
export function mapsInUse(surface: Surface, shading: CompleteShading): Surface['maps'] {
  const unused = [
    shading.interpolation !== 'phong' && 'normalMap',
    shading.view !== 'lit' && 'emissionMap',
    !reflectionOf(surface, shading).model.takesRamp && 'ramp',
  ];
  return Object.fromEntries(Object.entries(surface.maps).filter(([slot]) => !unused.includes(slot)));
}

export type Placed = Pick<ResolvedTexture, 'repeat' | 'rotation' | 'offset'>;

export const UNPLACED: Placed = { repeat: [1, 1], rotation: 0, offset: [0, 0] };

/** Where s, t and the origin go when a texture is laid on a surface. The origin's third number stretches a volume's depth. */
export function placeTexture({ repeat: [s, t], rotation, offset }: Placed): [Vec3, Vec3, Vec3] {
  const [cos, sin] = [Math.cos(radians(rotation)), Math.sin(radians(rotation))];
  return [
    [s * cos, s * sin, 0],
    [-t * sin, t * cos, 0],
    [...offset, s],
  ];
}

/** A volume fills the smallest cube round a mesh's box. A point p is at p · w + xyz in it. */
export function blockOf({ min, max }: Box): [x: number, y: number, z: number, w: number] {
  // Slightly less than 1, or a cube's faces would lie exactly where the volume wraps.
  const w = 0.999 / (Math.max(...subtract(max, min)) || 1);
  return [...addScaled([0.5, 0.5, 0.5], add(min, max), -w / 2), w];
}
