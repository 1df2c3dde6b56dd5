import { clamp } from '../math/scalar';
import type { ReflectionModel } from '../scene/types';

/** What a reflection model may depend on. The light is in front of the surface: `nDotL` is above 0. */
export interface Angles {
  nDotL: number;
  rDotV: number;
  nDotH: number;
}

/** What multiplies k_d L_d, and what multiplies k_s L_s. */
type Reflect = (angles: Angles, shininess: number, bands: number) => { diffuse: number; specular: number };

/** max(cosine, 0) to a power, with 0⁰ = 1. */
export const lobe = (cosine: number, exponent: number): number => clamp(cosine) ** exponent;

/** The twins of the files in shaders/models. */
export const REFLECTIONS: Record<ReflectionModel, Reflect> = {
  lambert: ({ nDotL }) => ({ diffuse: nDotL, specular: 0 }),
  phong: ({ nDotL, rDotV }, shininess) => ({ diffuse: nDotL, specular: lobe(rDotV, shininess) }),
  blinn: ({ nDotL, nDotH }, shininess) => ({ diffuse: nDotL, specular: lobe(nDotH, shininess) }),
  toon: ({ nDotL, nDotH }, shininess, bands) => ({
    diffuse: Math.min(Math.ceil(nDotL * bands) / bands, 1),
    specular: Number(lobe(nDotH, shininess) >= 0.5),
  }),
};
