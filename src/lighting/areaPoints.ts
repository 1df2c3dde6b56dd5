import { memo } from '../math/memo';
import { ZERO, type Vec3 } from '../math/vec3';
import { pointsAt, type Area } from './area';

// The twin of shaders/area-light.glsl.

/** An area light is the average of this many point lights. */
const AREA_POINTS = 64;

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
