import { anglesOf, outwards } from '../math/angles';
import { clamp, radians } from '../math/scalar';
import { addScaled, distance, normalize, subtract } from '../math/vec3';
import type { Camera } from '../scene/types';

/** Short of the poles, where the picture would spin about its centre. */
const STEEPEST = 89;

/** How far a reader can zoom from where the author put the camera, either way. */
const ZOOM_RANGE = 20;

/** Swings the camera round its target, by degrees to the right and up. */
export function orbit(camera: Required<Camera>, right: number, up: number): Required<Camera> {
  if (!right && !up) return camera;
  const { azimuth, elevation } = anglesOf(subtract(camera.position, camera.target));
  const away = outwards({ azimuth: azimuth + right, elevation: clamp(elevation + up, -STEEPEST, STEEPEST) });
  return { ...camera, position: addScaled(camera.target, away, distance(camera.position, camera.target)) };
}

/** Makes things look `factor` times as large, within a range round the camera `home`. */
export function zoom(camera: Required<Camera>, factor: number, home: Required<Camera>): Required<Camera> {
  if (factor === 1) return camera;
  const within = (value: number, middle: number): number => clamp(value, middle / ZOOM_RANGE, middle * ZOOM_RANGE);
  if (camera.projection === 'orthographic') {
    // Moving closer would look the same, until the eye cut into the scene.
    const slope = (fov: number): number => Math.tan(radians(fov / 2));
    const fov = (2 * Math.atan(within(slope(camera.fov) / factor, slope(home.fov)))) / radians(1);
    return { ...camera, fov: clamp(fov, 0.01, 179) };
  }
  const reach = within(distance(camera.position, camera.target) / factor, distance(home.position, home.target));
  return { ...camera, position: addScaled(camera.target, normalize(subtract(camera.position, camera.target)), reach) };
}
