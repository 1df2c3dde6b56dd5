import { radians } from '../math/scalar';
import { addScaled, distance, dot, frameOf, normalize, scale, subtract, type Vec3 } from '../math/vec3';
import type { Camera } from '../scene/types';

/** A camera as axes and extents, for a picture of some shape. */
export interface View {
  eye: Vec3;
  forward: Vec3;
  right: Vec3;
  up: Vec3;
  /** From the eye to the target. */
  distance: number;
  /** Half the picture's height at the target, in scene units. */
  halfHeight: number;
  aspect: number;
  orthographic: boolean;
}

/** A place in the picture: x from the left and y from the top, both 0 to 1. */
export interface Spot {
  x: number;
  y: number;
}

export function viewOf({ position, target, fov, projection }: Required<Camera>, aspect: number): View {
  const forward = normalize(subtract(target, position));
  const reach = distance(position, target);
  return {
    eye: position,
    forward,
    ...frameOf(forward),
    distance: reach,
    halfHeight: reach * Math.tan(radians(fov / 2)),
    aspect,
    orthographic: projection === 'orthographic',
  };
}

/** How far in front of the eye a point is. */
export const depthOf = (view: View, point: Vec3): number => dot(subtract(point, view.eye), view.forward);

/** The picture's height, in scene units, at some depth. */
export const heightAt = (view: View, depth: number): number =>
  2 * view.halfHeight * (view.orthographic ? 1 : depth / view.distance);

/** Where a point is seen. One behind the eye lands far outside the picture, on its own side. */
export function project(view: View, point: Vec3): Spot {
  const offset = subtract(point, view.eye);
  const height = heightAt(view, Math.max(depthOf(view, point), 1e-3 * view.distance));
  return { x: 0.5 + dot(offset, view.right) / (height * view.aspect), y: 0.5 - dot(offset, view.up) / height };
}

/** The point at some depth that is seen at a place in the picture. */
export function unproject(view: View, { x, y }: Spot, depth: number): Vec3 {
  const height = heightAt(view, depth);
  const centre = addScaled(view.eye, view.forward, depth);
  return addScaled(addScaled(centre, view.right, (x - 0.5) * height * view.aspect), view.up, (0.5 - y) * height);
}

/** v in the equation. */
export const towardsEye = (view: View, point: Vec3): Vec3 =>
  view.orthographic ? scale(view.forward, -1) : normalize(subtract(view.eye, point));
