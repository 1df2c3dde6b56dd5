import { radians, smoothstep } from '../math/scalar';
import { distance, dot, normalize, scale, subtract, type Vec3 } from '../math/vec3';
import { lobe } from '../reflection/model';
import type { Attenuation, CompleteLight, SpotLight } from '../scene/types';

/** How a light arrives at a point. The twin of shaders/lights.glsl. */
export interface Incidence {
  /** The unit vector from the point to the light. */
  l: Vec3;
  /** Infinity for a directional light. */
  distance: number;
  /** A in the equation. */
  attenuation: number;
  /** S in the equation. */
  spot: number;
}

/** The floor under the denominator keeps a light that touches the surface finite. */
export const attenuate = ({ constant, linear, quadratic }: Required<Attenuation>, d: number): number =>
  1 / Math.max(constant + linear * d + quadratic * d * d, 1e-20);

/** A spot light's cone as cosines from its axis: dark outside `outer`, and at full strength inside `inner`. */
export function coneOf({ cutoff, softness, exponent }: Required<Pick<SpotLight, 'cutoff' | 'softness' | 'exponent'>>): {
  outer: number;
  inner: number;
  exponent: number;
} {
  // As in OpenGL, 180° means a point light, whatever the exponent.
  if (cutoff === 180) return { outer: -2, inner: -2, exponent: 0 };
  return { outer: Math.cos(radians(cutoff)), inner: Math.cos(radians(cutoff * (1 - softness))), exponent };
}

/** `source` picks a point of an area light other than its centre. */
export function incidenceOf(light: CompleteLight, point: Vec3, source?: Vec3): Incidence {
  if (light.type === 'directional') {
    return { l: normalize(scale(light.direction, -1)), distance: Infinity, attenuation: 1, spot: 1 };
  }
  const d = distance(source ?? light.position, point);
  const l = normalize(subtract(source ?? light.position, point));
  let spot = 1;
  if (light.type === 'spot') {
    const { outer, inner, exponent } = coneOf(light);
    const cosine = -dot(l, normalize(light.direction));
    spot = lobe(cosine, exponent) * (inner > outer ? smoothstep(outer, inner, cosine) : Number(cosine >= outer));
  }
  return { l, distance: d, attenuation: attenuate(light.attenuation, d), spot };
}
