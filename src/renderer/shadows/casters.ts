import { boxOf } from '../../geometry/box';
import { memo } from '../../math/memo';
import { distance, dot, normalize, subtract, type Vec3 } from '../../math/vec3';
import { placeNormal } from '../../stage/placement';
import { partCasts, type Part } from '../../stage/stage';

/** The normal of a part that lies in one plane along its own axes, as a floor or a wall does. */
function planeNormalOf(part: Part): Vec3 | undefined {
  const sizes = subtract(part.mesh.box.max, part.mesh.box.min);
  const axis = sizes.findIndex((size) => size <= 1e-7 * Math.max(...sizes));
  return axis < 0
    ? undefined
    : normalize(placeNormal(part, [Number(axis === 0), Number(axis === 1), Number(axis === 2)]));
}

const isConvex = (part: Part): boolean => Boolean(part.mesh.convex || planeNormalOf(part));

function extentOf(parts: Part[]): number {
  const { min, max } = boxOf(parts.flatMap((part) => part.corners.flat()));
  return distance(min, max);
}

const sizeOf = /* @__PURE__ */ memo((part: Part) => extentOf([part]));

/** A plane with the light and everything else on one side of it can shadow nothing. */
function isBackdrop(part: Part, all: Part[], heightsOfLight: (normal: Vec3, origin: Vec3) => number[]): boolean {
  const normal = planeNormalOf(part);
  if (!normal) return false;
  const [origin] = part.corners;
  const heights = heightsOfLight(normal, origin);
  const side = Math.sign(heights[0]);
  const slack = 1e-6 * distance(origin, part.corners[7]);
  const isAbove = (corner: Vec3): boolean => side * dot(subtract(corner, origin), normal) >= -slack;
  return heights.every((height) => side * height > 0) && all.every((other) => other.corners.every(isAbove));
}

/**
 * The parts to draw into a light's map, and those whose outline the map must cover. Leaving a wide floor out of the
 * second list is what keeps the shadows on it sharp.
 */
export function castersFor(
  all: Part[],
  heightsOfLight: (normal: Vec3, origin: Vec3) => number[],
): { drawn: Part[]; covered: Part[] } {
  const drawn = all.filter((part) => partCasts(part) && !isBackdrop(part, all, heightsOfLight));
  // A convex part cannot shadow itself, so every shadow lies within the outline of some other part.
  const [largest] = drawn.filter(isConvex).sort((a, b) => sizeOf(b) - sizeOf(a));
  const others = all.filter((part) => part !== largest);
  return { drawn, covered: others.length && extentOf(others) < extentOf(drawn) ? others : drawn };
}
