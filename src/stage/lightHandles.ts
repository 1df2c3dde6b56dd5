import { cornersOfArea } from '../lighting/area';
import { clamp, radians, round } from '../math/scalar';
import { addScaled, distance, dot, each, frameOf, length, normalize, scale, subtract, type Vec3 } from '../math/vec3';
import type { CompleteLight } from '../scene/types';
import { depthOf, project, unproject, type Spot, type View } from './view';

/** Handles stay this far from the picture's centre, as a share of its size, so that they can always be reached. */
const REACH = 0.455;

const targetOf = (view: View): Vec3 => addScaled(view.eye, view.forward, view.distance);

/** Dragging yields numbers that a person would type: about a thousandth of the view's size. */
const tidy = (vector: Vec3, size: number): Vec3 =>
  each(vector, (value) => round(value, clamp(Math.ceil(-Math.log10(size / 300)), 0, 20)));

/**
 * A sun has no position, so its handle sits where a mirror ball that fills the picture would reflect it: in the
 * middle when it shines from the reader, and at the rim when it shines from behind. Every direction has one place.
 */
function sunSpot(view: View, direction: Vec3): Spot {
  const facing = normalize(subtract(scale(normalize(direction), -1), view.forward));
  const [x, y] = length(facing) ? [dot(facing, view.right), dot(facing, view.up)] : [0, 1];
  return { x: 0.5 + REACH * x, y: 0.5 - REACH * y };
}

function sunDirection(view: View, spot: Spot): Vec3 {
  const offset = [(spot.x - 0.5) / REACH, (0.5 - spot.y) / REACH];
  const [x, y] = offset.map((value) => value / Math.max(1, Math.hypot(...offset) / 0.998));
  const z = Math.sqrt(1 - x * x - y * y);
  const facing = addScaled(addScaled(scale(view.right, x), view.up, y), view.forward, -z);
  return tidy(subtract(scale(facing, -2 * z), view.forward), 1);
}

/** Where a light's handle is. One outside the picture waits at the edge, on the way to the light. */
export function handleOf(view: View, light: CompleteLight): Spot & { outside: boolean } {
  if (light.type === 'directional') return { ...sunSpot(view, light.direction), outside: false };
  const { x, y } = project(view, light.position);
  const excess = Math.max(1, Math.abs(x - 0.5) / REACH, Math.abs(y - 0.5) / REACH);
  return { x: 0.5 + (x - 0.5) / excess, y: 0.5 + (y - 0.5) / excess, outside: excess > 1 };
}

/** The point of a light's axis that is nearest the camera's target. */
function aimOf(view: View, { position, direction }: { position: Vec3; direction: Vec3 }): Vec3 {
  const axis = normalize(direction);
  return addScaled(position, axis, Math.max(dot(subtract(targetOf(view), position), axis), 0.5 * view.halfHeight));
}

/** Moves a light's handle by shares of the picture, and the light by `closer` units of half the picture's height. */
export function moveLight(view: View, light: CompleteLight, by: Spot, closer = 0): CompleteLight {
  const handle = handleOf(view, light);
  const spot = { x: handle.x + by.x, y: handle.y + by.y };
  if (light.type === 'directional') {
    const inward = 1 - closer;
    return {
      ...light,
      direction: sunDirection(view, { x: 0.5 + (spot.x - 0.5) * inward, y: 0.5 + (spot.y - 0.5) * inward }),
    };
  }
  // A light outside the picture keeps its offset from the handle. One behind the eye has none, and comes round.
  const depth = depthOf(view, light.position);
  const seen = project(view, light.position);
  const moved =
    depth > 0.05 * view.distance
      ? unproject(view, { x: seen.x + by.x, y: seen.y + by.y }, depth)
      : unproject(view, spot, 0.4 * view.distance);
  const position = tidy(addScaled(moved, view.forward, -closer * view.halfHeight), view.halfHeight);
  if (light.type !== 'spot') return { ...light, position };
  const direction = tidy(normalize(subtract(aimOf(view, light), position)), 0.1);
  return { ...light, position, direction: length(direction) ? direction : light.direction };
}

/** Lines through the picture that show where a light shines: a spot's cone, a sun's rays or an area light's outline. */
export function guidesOf(view: View, light: CompleteLight): Spot[][] {
  if (light.type === 'point') return [];
  if (light.type === 'directional') return raysOf(view, light.direction);
  if (light.type === 'area') {
    const corners = cornersOfArea(light);
    return [[...corners, corners[0]].map((corner) => project(view, corner))];
  }
  if (light.cutoff === 180) return [];
  const axis = normalize(light.direction);
  const { right, up } = frameOf(axis);
  const slant = distance(aimOf(view, light), light.position);
  const centre = addScaled(light.position, axis, slant * Math.cos(radians(light.cutoff)));
  const radius = slant * Math.sin(radians(light.cutoff));
  const rim = Array.from({ length: 49 }, (_, i) => {
    const angle = (i * Math.PI) / 24;
    return addScaled(addScaled(centre, right, radius * Math.cos(angle)), up, radius * Math.sin(angle));
  });
  const edges = [0, 8, 16, 24, 32, 40].map((i) => [light.position, rim[i]]);
  return [rim, ...edges].map((line) => line.map((point) => project(view, point)));
}

/** Three arrows, shortened as the light turns towards or away from the reader. */
function raysOf(view: View, direction: Vec3): Spot[][] {
  const handle = sunSpot(view, direction);
  const axis = normalize(direction);
  const [dx, dy] = [dot(axis, view.right), -dot(axis, view.up)];
  const across = Math.hypot(dx, dy);
  if (across < 0.05) return [];
  const at = (along: number, aside: number): Spot => ({
    x: handle.x + (dx * along - dy * aside) / across / view.aspect,
    y: handle.y + (dy * along + dx * aside) / across,
  });
  const tip = 0.065 + 0.075 * across;
  return [-0.03, 0, 0.03].flatMap((aside) => [
    [at(0.05, aside), at(tip, aside)],
    [at(tip - 0.014, aside - 0.008), at(tip, aside), at(tip - 0.014, aside + 0.008)],
  ]);
}
