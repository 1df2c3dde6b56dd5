import { add, multiply, scale, ZERO, type Vec3 } from '../math/vec3';
import { directionsOf } from '../reflection/directions';
import type { Angles, Directions, Inputs, Reflection } from '../reflection/model';
import { toRgb } from '../scene/color';
import { coefficientsOf, reflectionOf, type ResolvedMaterial } from '../scene/resolve';
import type { Color, CompleteLight, CompleteShading, Terms } from '../scene/types';
import { pointsOfArea } from './areaPoints';
import { incidenceOf, type Incidence } from './incidence';
import { lightsUnder } from './terms';

/**
 * One light's share of a point's colour, with every step on the way. For an area light, the vectors and factors are
 * those of its centre, while `visibility` and the terms are averages over it.
 */
export interface LightShare extends Incidence, Angles {
  id: string;
  enabled: boolean;
  /** V in the equation: how much of the light the point sees, 0 to 1. */
  visibility: number;
  /** The mirror direction of `l`. */
  r: Vec3;
  /** The unit vector halfway between `l` and `v`. */
  h: Vec3;
  /** f in the equation: the highlight's strength here, before any colour. Only a microfacet's passes 1. */
  highlight: number;
  ambient: Vec3;
  diffuse: Vec3;
  specular: Vec3;
}

/** The lighting equation at one point, term by term. Nothing is clamped. */
export interface PointShade {
  /** The sum of the four terms. */
  color: Vec3;
  emission: Vec3;
  ambient: Vec3;
  diffuse: Vec3;
  specular: Vec3;
  /** The unit normal. */
  n: Vec3;
  /** The unit vector from the point to the eye. */
  v: Vec3;
  /** One entry for each light, in the order given. */
  lights: LightShare[];
}

export interface Surroundings {
  lights: readonly CompleteLight[];
  ambient: Color;
  shading: Pick<CompleteShading, 'model' | 'terms' | 'bands'>;
}

/** A term that is switched off is one whose material coefficients are zero. */
export function applyTerms(material: ResolvedMaterial, terms: Required<Terms>): ResolvedMaterial {
  const kept = (term: keyof Terms): Vec3 => (terms[term] ? material[term] : ZERO);
  return {
    ...material,
    ambient: kept('ambient'),
    diffuse: kept('diffuse'),
    specular: kept('specular'),
    emission: kept('emission'),
  };
}

/** L_scene + Σ L_a. */
export function totalAmbient({ ambient, lights }: Omit<Surroundings, 'shading'>): Vec3 {
  return lights.reduce((sum, light) => (light.enabled ? add(sum, coefficientsOf(light).ambient) : sum), toRgb(ambient));
}

/** What only a whole scene can tell about a point. */
export interface Context {
  /** V for one point of a light, which lies `distance` along `l`. */
  sees?(light: CompleteLight, l: Vec3, distance: number): number;
  /** The material's ramp, under a model that takes one. */
  ramp?(nDotL: number): Vec3;
  /** Stands in for a model that needs a GPU. */
  reflect?(at: Directions, inputs: Inputs): Reflection;
}

export const NO_REFLECTION: Reflection = { diffuse: ZERO, specular: ZERO, highlight: 0 };

/** The twin of shaders/equation.glsl. `n` and `v` are unit vectors. */
export function evaluate(
  position: Vec3,
  n: Vec3,
  v: Vec3,
  surface: ResolvedMaterial,
  scene: Surroundings,
  { sees, ramp, reflect: standIn }: Context = {},
): PointShade {
  const material = applyTerms(surface, scene.shading.terms);
  const { model, inputs } = reflectionOf(material, scene.shading);
  const reflect = (model.needsGpu && standIn) || model.reflect;

  function shareOf(light: CompleteLight, source?: Vec3): LightShare {
    const { id, enabled } = light;
    const { l, distance, attenuation, spot } = incidenceOf(light, position, source);
    const at = directionsOf(n, l, v);
    const { r, h, nDotL, rDotV, nDotH } = at;
    const facing = nDotL > 0;
    const reflected = facing ? reflect(at, inputs) : NO_REFLECTION;
    const scattered = facing && ramp ? multiply(material.diffuse, ramp(nDotL)) : reflected.diffuse;
    const visibility = facing && enabled && sees ? sees(light, l, distance) : 1;
    const strength = enabled ? attenuation * spot * visibility : 0;
    const { ambient, diffuse, specular } = coefficientsOf(light);
    return {
      id,
      enabled,
      l,
      distance,
      attenuation,
      spot,
      visibility,
      r,
      h,
      nDotL,
      rDotV,
      nDotH,
      highlight: reflected.highlight,
      ambient: enabled ? multiply(material.ambient, ambient) : ZERO,
      diffuse: scale(multiply(scattered, diffuse), strength),
      specular: scale(multiply(reflected.specular, specular), strength),
    };
  }

  const lights = lightsUnder(scene.lights, scene.shading.terms).map((light) => {
    if (light.type !== 'area') return shareOf(light);
    const points = pointsOfArea(light).map((source) => shareOf(light, source));
    const mean = (term: 'diffuse' | 'specular'): Vec3 =>
      scale(points.map((point) => point[term]).reduce(add), 1 / points.length);
    const visibility = points.reduce((sum, point) => sum + point.visibility, 0) / points.length;
    return { ...shareOf(light), visibility, diffuse: mean('diffuse'), specular: mean('specular') };
  });

  const { emission } = material;
  const ambient = multiply(material.ambient, totalAmbient(scene));
  const diffuse = lights.map((light) => light.diffuse).reduce(add, ZERO);
  const specular = lights.map((light) => light.specular).reduce(add, ZERO);
  return {
    color: [ambient, diffuse, specular].reduce(add, emission),
    emission,
    ambient,
    diffuse,
    specular,
    n,
    v,
    lights,
  };
}
