import { memo } from '../math/memo';
import { addScaled, frameOf, normalize, scale, ZERO, type Vec3 } from '../math/vec3';
import type { CompleteLight } from '../scene/types';

// The twin of shaders/area-light.glsl.

type Area = Extract<CompleteLight, { type: 'area' }>;

/** An area light is the average of this many point lights. */
const AREA_POINTS = 64;

/** The rectangle's two sides, as vectors. */
export function sidesOfArea({ direction, width, height }: Area): [Vec3, Vec3] {
  const { right, up } = frameOf(normalize(direction));
  return [scale(right, width), scale(up, height)];
}

function pointsAt(light: Area, places: number[][]): Vec3[] {
  const [across, along] = sidesOfArea(light);
  return places.map(([s, t]) => addScaled(addScaled(light.position, across, s - 0.5), along, t - 0.5));
}

// prettier-ignore
export const cornersOfArea = (light: Area): Vec3[] => pointsAt(light, [[0, 0], [1, 0], [1, 1], [0, 1]]);

/** From each point to the four places that it looks for shadows from. The twin of shaders/shadows/penumbra.glsl. */
export const asidesOfArea = /* @__PURE__ */ memo((light: Area): readonly Vec3[] => {
  const [far, near] = [2.625 / 64, 0.875 / 64];
  // prettier-ignore
  return pointsAt({ ...light, position: ZERO }, [[far, near], [-near, far], [-far, -near], [near, -far]].map(([s, t]) => [0.5 + s, 0.5 + t]));
});

/** A lattice in which no two points share a row or a column, so a penumbra has 64 steps where a grid would give 8. */
export const pointsOfArea = /* @__PURE__ */ memo((light: Area): readonly Vec3[] => {
  const place = (i: number): number[] => [i, (27 * i + 13) % AREA_POINTS].map((cell) => (cell + 0.5) / AREA_POINTS);
  return pointsAt(
    light,
    Array.from({ length: AREA_POINTS }, (_, i) => place(i)),
  );
});
