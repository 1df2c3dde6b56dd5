import { round } from '../../math/scalar';
import { each, normalize, scale, type Vec3 } from '../../math/vec3';
import { checkLights } from '../../scene/check';
import { toRgb } from '../../scene/color';
import type { CompleteLight, Light } from '../../scene/types';
import { directionOf } from './angles';
import { hasField } from './kinds';

/** Outside the built-in shapes, and near enough for the light's handle to show in the default view. */
const DISTANCE = 2.5;

/** Turning by this many degrees again and again never returns to the same place. */
const GOLDEN_ANGLE = 137.508;

/** Whether the checker takes this as a direction. */
export const isDirection = (vector: Vec3): boolean => Math.hypot(...vector) >= 1e-15;

/** The direction from `position` to the origin. From the origin itself, down. */
export const towardsOrigin = (position: Vec3): Vec3 =>
  isDirection(position) ? each(normalize(position), (part) => round(-part, 3)) : [0, -1, 0];

const upstream = (direction: Vec3): Vec3 => each(scale(normalize(direction), -DISTANCE), (part) => round(part, 2));

/** The same light as another type. It keeps every key that type has, and still shines on the origin from its side. */
export function retype(light: CompleteLight, type: Light['type']): CompleteLight {
  const { position, direction } = light as { position?: Vec3; direction?: Vec3 };
  const all = {
    ...light,
    type,
    position: position ?? upstream(direction!),
    direction: direction ?? towardsOrigin(position!),
  };
  return checkLights([Object.fromEntries(Object.entries(all).filter(([key]) => hasField(type, key)))])[0];
}

/** A point light with an id of its own, somewhere in front and above. */
export function newLight(lights: readonly CompleteLight[]): CompleteLight {
  const ids = new Set(lights.map(({ id }) => id));
  let n = lights.length + 1;
  while (ids.has(`light-${n}`)) n++;
  const azimuth = ((n * GOLDEN_ANGLE) % 180) / 1.5 - 60;
  const position = upstream(directionOf({ azimuth: -azimuth, elevation: 20 + ((n * 7) % 15) }));
  return checkLights([{ id: `light-${n}`, type: 'point', position, intensity: 0.5 }])[0];
}

/** The colour that a light is seen to have. */
export const colorOf = (light: CompleteLight): Vec3 => toRgb(light.diffuse ?? light.color);

/** Sets the colour even where `diffuse` overrides it. A specular colour that was set apart stays apart. */
export function recolor(light: CompleteLight, color: Vec3): CompleteLight {
  const before = colorOf(light);
  const together = light.specular !== undefined && toRgb(light.specular).every((part, i) => part === before[i]);
  return {
    ...light,
    color,
    ...(light.diffuse !== undefined && { diffuse: color }),
    ...(together && { specular: color }),
  };
}
