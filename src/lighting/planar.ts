import { radians } from '../math/scalar';
import type { Vec3 } from '../math/vec3';
import type { Angles, Inputs, Model } from '../reflection/model';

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

const towards = (angle: number): Vec3 => [Math.sin(radians(angle)), Math.cos(radians(angle)), 0];

/** f in the equation, on a level surface lit from the left, for an eye in the plane of incidence. */
export function highlightInPlane(model: Model, inputs: Inputs, incidence: number, eye: number): number {
  const { n, l, v, h, ...angles } = shadeInPlane({ light: -incidence, eye, normal: 0 });
  return model.reflect({ ...angles, n: towards(n), l: towards(l), v: towards(v), h: towards(h) }, inputs).highlight;
}

/** How far the eye moves from r, in degrees, before f falls to half its peak, under a light straight above. */
export function halfWidth(model: Model, inputs: Inputs): number {
  const half = highlightInPlane(model, inputs, 0, 0) / 2;
  let [within, beyond] = [0, 180];
  for (let step = 0; step < 50; step++) {
    const eye = (within + beyond) / 2;
    if (highlightInPlane(model, inputs, 0, eye) > half) within = eye;
    else beyond = eye;
  }
  return within;
}
