import type { Vec3 } from '../math/vec3';

/** The colours of mipmap levels 0 to 7 in the `mipmap` view. Deeper levels keep the last. */
export const LEVEL_COLORS: Vec3[] = [
  [0.9, 0.25, 0.25],
  [0.98, 0.58, 0.2],
  [0.97, 0.87, 0.3],
  [0.4, 0.78, 0.35],
  [0.25, 0.76, 0.8],
  [0.28, 0.45, 0.92],
  [0.62, 0.38, 0.88],
  [0.85, 0.85, 0.88],
];

/** With no map, the `mipmap` view shows the levels that one of this size would have. */
export const NOTIONAL_MAP = { width: 256, height: 256, depth: 1 };
