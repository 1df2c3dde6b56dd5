import { degrees, radians } from '../math/scalar';
import { REFLECTIONS, type Angles } from './reflection';

/** Three directions in one plane, in degrees clockwise from straight up. */
export interface VectorAngles {
  /** Towards the light. */
  light: number;
  /** Towards the eye. */
  eye: number;
  normal: number;
}

/** The equation's vectors as angles in that plane, and their dot products. */
export interface PlanarShade extends Angles, Record<'n' | 'l' | 'v' | 'r' | 'h', number> {}

/** The same direction, from −180° up to 180°. */
export const wrap = (angle: number): number => angle - 360 * Math.round(angle / 360);

/** Exactly 0 at a right angle, so that a grazing light is never in front by a rounding error. */
const cosine = (angle: number): number => (Math.abs(wrap(angle)) === 90 ? 0 : Math.cos(radians(angle)));

/** Where l and v are opposite, l + v has no direction, and h is taken square to both. */
export function shadeInPlane({ light: l, eye: v, normal: n }: VectorAngles): PlanarShade {
  const r = wrap(2 * n - l);
  const h = wrap((l + v) / 2 + (Math.abs(l - v) > 180 ? 180 : 0));
  return { n, l, v, r, h, nDotL: cosine(l - n), rDotV: cosine(r - v), nDotH: cosine(h - n) };
}

export type LobeModel = 'phong' | 'blinn';

/** f in the equation, on a level surface lit from the left, for an eye in the plane of incidence. */
export const highlightInPlane = (model: LobeModel, shininess: number, incidence: number, eye: number): number =>
  REFLECTIONS[model](shadeInPlane({ light: -incidence, eye, normal: 0 }), shininess, 1).specular;

/** How far the eye moves from r, in degrees, before f falls to ½. In this plane h turns half as fast as the eye. */
export const halfWidth = (model: LobeModel, shininess: number): number =>
  degrees(Math.acos(0.5 ** (1 / shininess))) * (model === 'blinn' ? 2 : 1);
