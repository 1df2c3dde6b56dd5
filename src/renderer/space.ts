import { dot, subtract, type Vec3 } from '../math/vec3';
import type { View } from '../stage/view';

/** Takes points and vectors from the world to where the shaders work. */
export type Space = Record<'point' | 'vector', (value: Vec3) => Vec3>;

export const WORLD: Space = { point: (point) => point, vector: (vector) => vector };

/** OpenGL's: the eye is at the origin and looks along −z. The shaders then need few uniforms for the camera. */
export function eyeSpaceOf({ eye, right, up, forward }: View): Space {
  const vector = (value: Vec3): Vec3 => [dot(value, right), dot(value, up), -dot(value, forward)];
  return { vector, point: (point) => vector(subtract(point, eye)) };
}
