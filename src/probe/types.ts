import type { PointShade } from '../lighting/equation';
import type { Vec3 } from '../math/vec3';
import type { Inputs, Reflection } from '../reflection/model';
import type { CustomModel } from '../scene/types';

/** What an author's model is asked. The vectors are of unit length. */
export interface GpuCall extends Record<'n' | 'l' | 'v' | 'tangent', Vec3> {
  model: CustomModel;
  inputs: Inputs;
}

/** Answers for authors' models. Without one, they throw an error that says they need a GPU. */
export type AskGpu = (call: GpuCall) => Reflection;

/** One evaluation of the equation that goes into a pixel. */
export interface Evaluation extends PointShade {
  position: Vec3;
  /** Its share of the pixel. */
  weight: number;
  /** k_e, k_a, k_d, k_s and α as they were used: times the vertex colour, and zero for a term that is off. */
  material: { emission: Vec3; ambient: Vec3; diffuse: Vec3; specular: Vec3; shininess: number };
}

/**
 * Why a pixel has its colour. The terms and the lights' terms are those before textures and clamping; under Gouraud
 * interpolation they are blended from the three vertices.
 */
export interface Probe extends PointShade {
  /** The pixel as drawn, 0 to 1. Under global illumination, its direct light alone. */
  color: Vec3;
  /** The id of the object that the pixel shows. */
  object: string;
  position: Vec3;
  /** The unit normal that the point is lit with: reversed on a back face, and tilted by a normal map. */
  normal: Vec3;
  side: 'front' | 'back';
  uv: readonly [number, number];
  /** The pixel's own, the three vertices' under Gouraud interpolation, or the face's one under flat. */
  evaluations: Evaluation[];
  /** Red, green, blue and alpha, 0 to 1, from each texture that has an effect. */
  texels: Partial<
    Record<'map' | 'normalMap' | 'specularMap' | 'emissionMap', readonly [number, number, number, number]>
  >;
  /** The `map` lies over the lit colour, and does not multiply it. */
  decal: boolean;
  /** The sum of the four terms. */
  sum: Vec3;
  /** The surface's colour after textures, before it is brought into the screen's range. */
  unclamped: Vec3;
  /** A value was above 1, here or at a vertex. */
  clamped: boolean;
  opacity: number;
  /** What shows through a translucent surface. */
  behind?: Vec3;
  /** The scene has global illumination, of which this explains the direct light only. */
  directOnly: boolean;
}
