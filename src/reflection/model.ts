import { clamp } from '../math/scalar';
import type { Vec3 } from '../math/vec3';

/** The dot products of the unit vectors at a point. The light is in front of the surface: `nDotL` is above 0. */
export interface Angles {
  nDotL: number;
  rDotV: number;
  nDotH: number;
}

/** The unit vectors at a point, and their dot products. */
export interface Directions extends Angles, Record<'n' | 'l' | 'v' | 'h', Vec3> {}

/** What a model may read: the material's numbers, and the scene's. */
export interface Inputs {
  diffuse: Vec3;
  specular: Vec3;
  shininess: number;
  roughness: number;
  bands: number;
  /** The object's own x and y axes, for a model that needs tangents. */
  axes?: readonly Vec3[];
}

export type Parameters = Record<string, number | Vec3>;

export const glslTypeOf = (value: Parameters[string]): string => (typeof value === 'number' ? 'float' : 'vec3');

/** What multiplies L_d, what multiplies L_s, and f: the highlight's strength before any colour. */
export interface Reflection {
  diffuse: Vec3;
  specular: Vec3;
  highlight: number;
}

/** A formula, or its numbers. Text is a symbol, such as `'α'` or `'k_d'`, a sign or a word. */
export type Expression =
  | string
  | number
  | Vec3
  | { dot: readonly [string, string] }
  | { base: Expression; exponent: string | number }
  | { ceiling: Expression }
  | { row: readonly Expression[] }
  | { fraction: readonly [Expression, Expression] };

/** One factor of a term. With no `value`, it is whatever the other factors leave to explain. */
export interface Factor {
  symbol: Expression;
  value?: Expression;
}

/** What a symbol among the factors stands for. */
export interface Definition extends Required<Factor> {
  formula: Expression;
}

/** All that the library knows of a reflection model. */
export interface Model {
  /** For comments in generated code. */
  title: string;
  /**
   * Defines `diffuseReflection` and `specularReflection`, of n, l and v. It may read `kd`, `ks`, `shininess` and its
   * parameters, and call `lobe`.
   */
  glsl: string;
  /** GLSL that comes before it, and only once however many models of a shader have it. */
  shared?: string;
  /** It has no twin, and `reflect` throws. */
  needsGpu?: boolean;
  /** It reads `tangent` or `bitangent`, so `findTangents` must be called, with its parameters `xAxis` and `yAxis`. */
  needsTangents?: boolean;
  /** It may run out of steps. */
  hasLoops?: boolean;
  /** The most work that it can take, where Blinn's model takes 1. */
  cost?: number;
  /** The values that the GLSL reads by name. They are declared for it, and changing one compiles nothing. */
  parameters?(inputs: Inputs): Parameters;
  /** The GLSL's twin. */
  reflect(at: Directions, inputs: Inputs): Reflection;
  /** How the probe writes each term out. It puts the light's colour after the material's. */
  writeOut(at: Directions, inputs: Inputs): { diffuse: Factor[]; specular?: Factor[]; where?: Definition[] };
  /** The tracer scatters glossy rays round the mirror direction, by the cosine to this power. A matte model has none. */
  glossExponent?(inputs: Inputs): number;
  /** A material's `ramp` takes the place of its diffuse reflection. */
  takesRamp?: boolean;
  /** Where fixed-function OpenGL, which has Blinn's model alone, falls short of it. */
  inOpenGl?: string;
}

/** max(cosine, 0) to a power, with 0⁰ = 1. The twin of shaders/lobe.glsl. */
export const lobe = (cosine: number, exponent: number): number => clamp(cosine) ** exponent;
