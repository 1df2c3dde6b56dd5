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

/** A casting plane, and those of its sides, 1 or -1, on which every part lies. */
interface Wall {
  part: Part;
  normal: Vec3;
  sides: number[];
}

const wallsAmong = /* @__PURE__ */ memo((all: Part[]) =>
  all.flatMap((part): Wall[] => {
    const normal = partCasts(part) && planeNormalOf(part);
    if (!normal) return [];
    const [origin] = part.corners;
    const slack = 1e-6 * distance(origin, part.corners[7]);
    const holdsAll = (side: number): boolean =>
      all.every(({ corners }) => corners.every((corner) => side * dot(subtract(corner, origin), normal) >= -slack));
    return [{ part, normal, sides: [1, -1].filter(holdsAll) }];
  }),
);

/**
 * The parts to draw into a light's map, and those whose outline the map must cover. Leaving a wide floor out of the
 * second list is what keeps the shadows on it sharp.
 */
type Casters = Record<'drawn' | 'covered', Part[]>;

function castersBut(all: Part[], backdrops: Part[]): Casters {
  const drawn = all.filter((part) => partCasts(part) && !backdrops.includes(part));
  // A convex part cannot shadow itself, so every shadow lies within the outline of some other part.
  const [largest] = drawn.filter(isConvex).sort((a, b) => sizeOf(b) - sizeOf(a));
  const others = all.filter((part) => part !== largest);
  return { drawn, covered: others.length && extentOf(others) < extentOf(drawn) ? others : drawn };
}

const choices = /* @__PURE__ */ memo<Part[], Map<string, Casters>>(() => new Map());

/** Gives the same lists for as long as the light crosses no wall. */
export function castersFor(all: Part[], heightsOfLight: (normal: Vec3, origin: Vec3) => number[]): Casters {
  // A plane with the light and everything else on one side of it can shadow nothing.
  const isBackdrop = ({ part, normal, sides }: Wall): boolean =>
    sides.some((side) => heightsOfLight(normal, part.corners[0]).every((height) => side * height > 0));
  const walls = wallsAmong(all);
  const [known, key] = [choices(all), walls.map(isBackdrop).join()];
  if (!known.has(key))
    known.set(
      key,
      castersBut(
        all,
        walls.filter(isBackdrop).map(({ part }) => part),
      ),
    );
  return known.get(key)!;
}
