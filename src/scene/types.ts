import type { Vec3 } from '../math/vec3';
import type { LATER_MODELS } from '../reflection';
import type { FileLike, Texture } from './textureTypes';

export type { Vec3 };

/** Red, green and blue coefficients, where 1 is full strength; or a CSS colour (a name, hex, `rgb()` or `hsl()`). */
export type Color = Vec3 | string;

/** The name of a material preset. */
export type PresetName =
  | 'brass'
  | 'bronze'
  | 'polished-bronze'
  | 'chrome'
  | 'copper'
  | 'polished-copper'
  | 'gold'
  | 'polished-gold'
  | 'pewter'
  | 'silver'
  | 'polished-silver'
  | 'emerald'
  | 'jade'
  | 'obsidian'
  | 'pearl'
  | 'ruby'
  | 'turquoise'
  | 'black-plastic'
  | 'black-rubber'
  | 'cyan-plastic'
  | 'green-plastic'
  | 'red-plastic'
  | 'white-plastic'
  | 'yellow-plastic';

/** The name of a built-in shape. */
export type ShapeName = 'sphere' | 'cube' | 'plane' | 'torus' | 'cylinder' | 'cone' | 'teapot';

/** The coefficients of a material preset. */
export interface Preset {
  readonly ambient: Vec3;
  readonly diffuse: Vec3;
  readonly specular: Vec3;
  readonly shininess: number;
}

/** A value that a custom model reads by name: a `float`, a `bool` or a `vec3`. */
export interface ModelParameter {
  value: number | boolean | Color;
  /** The ends of a number's slider. */
  min?: number;
  max?: number;
}

/** A reflection model of your own. */
export interface CustomModel {
  name?: string;
  /**
   * Defines `vec3 reflection(vec3 n, vec3 l, vec3 v)`: the light sent to the eye for a white light of strength 1,
   * cosine included. It may read `kd`, `ks`, `shininess`, `roughness`, `tangent`, `bitangent` and its parameters.
   */
  glsl: string;
  /** Changing a value compiles nothing. */
  parameters?: Readonly<Record<string, ModelParameter>>;
}

/** The name of a built-in model that a material may have. Later releases may add to these. */
export type ModelName = ReflectionModel | keyof typeof LATER_MODELS;

/** How a surface answers light. */
export interface Material {
  /** Takes the place of the scene's `shading.model`. */
  model?: ModelName | CustomModel;
  /** Defaults to `diffuse`. */
  ambient?: Color;
  diffuse?: Color;
  specular?: Color;
  emission?: Color;
  /** The highlight's exponent, from 0 up. */
  shininess?: number;
  /** From 0, smooth, to 1, for the microfacet, Oren–Nayar and custom models. Defaults to 0.5. */
  roughness?: number;
  /** From 0, invisible, to 1, the default. */
  opacity?: number;
  /** The share of the surface that is a perfect mirror, 0 to 1. It shows under global illumination only. */
  reflectivity?: number;
  /** With `false`, the surface cannot be seen from behind, by the eye or by a light. Defaults to true. */
  doubleSided?: boolean;
  /**
   * What the alpha of `map` does: nothing, cut holes, or multiply `opacity`. Left out, it does nothing, and an image's
   * fully clear pixels count as white.
   */
  alphaMode?: 'opaque' | 'mask' | 'blend';
  /** Under `'mask'`, the surface is cut away where alpha × `opacity` is below this. Defaults to 0.5. */
  alphaCutoff?: number;
  /** Colours the surface. */
  map?: Texture;
  /** Tilts the normal, under per-pixel interpolation. */
  normalMap?: Texture;
  /** Multiplies the specular term. */
  specularMap?: Texture;
  /** Multiplies `emission`, which `map` then leaves alone. */
  emissionMap?: Texture;
  /** Replaces the toon model's bands. It is read from left to right as n·l goes from 0 to 1. */
  ramp?: Texture;
}

/** Triangles, as flat arrays, plain or typed. To change one, pass a new array. */
export interface Mesh {
  type: 'mesh';
  /** x, y, z for each vertex. */
  positions: ArrayLike<number>;
  /** x, y, z for each vertex. Computed when missing. */
  normals?: ArrayLike<number>;
  /** s, t for each vertex. */
  uvs?: ArrayLike<number>;
  /** r, g, b for each vertex. They multiply the ambient and diffuse coefficients. */
  colors?: ArrayLike<number>;
  /** Three vertices for each triangle, counter-clockwise from the front. Without them, vertices are taken in order. */
  indices?: ArrayLike<number>;
  /** A number for each triangle. Consecutive triangles with the same number are one polygon to flat shading. */
  faces?: ArrayLike<number>;
}

/** A built-in shape, cut into `segments` pieces round its axis or along each edge. */
export interface Shape {
  type: ShapeName;
  segments?: number;
}

/** An OBJ, STL, PLY or glTF file, shown centred and scaled to fit, with its own materials unless the object has one. */
export interface ModelGeometry {
  type: 'model';
  /** A URL, a file, or a model file together with its material files and images. */
  src: string | { readonly href: string } | FileLike | readonly FileLike[];
  /** The file's upward axis. Defaults to `'y'`. */
  up?: 'y' | 'z';
}

/** What an object is made of. */
export type Geometry = ShapeName | Shape | Mesh | ModelGeometry;

/** Lines drawn over an object to show how it is built. All default to off. */
export interface Overlays {
  wireframe?: boolean;
  faceNormals?: boolean;
  vertexNormals?: boolean;
}

/** A thing to light. It is scaled, turned about x, y and z in that order (degrees), then moved. */
export interface SceneObject {
  id?: string;
  geometry?: Geometry;
  material?: PresetName | Material;
  /** For faces seen from behind. Defaults to `material`. */
  backMaterial?: PresetName | Material;
  position?: Vec3;
  rotation?: Vec3;
  scale?: number | Vec3;
  overlays?: Overlays;
  /** Defaults to true. */
  castShadow?: boolean;
  /** Defaults to true. */
  receiveShadow?: boolean;
}

/** At distance d a light is multiplied by 1 / (constant + linear·d + quadratic·d²). Defaults: 1, 0, 0. */
export interface Attenuation {
  constant?: number;
  linear?: number;
  quadratic?: number;
}

/** What every kind of light has. */
export interface LightBase {
  id?: string;
  enabled?: boolean;
  /** Stands for `diffuse` and `specular` unless those are given. Defaults to white. */
  color?: Color;
  /** Defaults to black. Never attenuated, cut off or shadowed. */
  ambient?: Color;
  diffuse?: Color;
  specular?: Color;
  /** Multiplies all nine coefficients. */
  intensity?: number;
  /** Defaults to true. */
  castShadow?: boolean;
}

/** A light infinitely far away, like the sun. */
export interface DirectionalLight extends LightBase {
  type: 'directional';
  /** The way the light travels. */
  direction: Vec3;
}

/** A light that shines equally in all directions. */
export interface PointLight extends LightBase {
  type: 'point';
  position: Vec3;
  attenuation?: Attenuation;
}

/** A light that shines in a cone. */
export interface SpotLight extends LightBase {
  type: 'spot';
  position: Vec3;
  direction: Vec3;
  /** Degrees from the axis to the cone's edge, 0 to 180. Defaults to 30. */
  cutoff?: number;
  /** Concentrates the light near the axis. Defaults to 0. */
  exponent?: number;
  /** The share of the cutoff angle over which the rim fades, 0 to 1. Defaults to 0. */
  softness?: number;
  attenuation?: Attenuation;
}

/** A rectangle that lights like the average of point lights spread over it, on both of its sides. */
export interface AreaLight extends LightBase {
  type: 'area';
  /** Of the centre. */
  position: Vec3;
  /** Square to the rectangle. */
  direction: Vec3;
  /** The level side. Facing straight down, it runs along x. Defaults to 1. */
  width?: number;
  /** Defaults to 1. */
  height?: number;
  attenuation?: Attenuation;
}

/** Any light. */
export type Light = DirectionalLight | PointLight | SpotLight | AreaLight;

/** Where the scene is seen from. */
export interface Camera {
  position?: Vec3;
  target?: Vec3;
  /** Vertical, in degrees. An orthographic camera frames the same height at the target. */
  fov?: number;
  projection?: 'perspective' | 'orthographic';
}

/** Where the equation is evaluated: once a face, at each vertex, or at each pixel. */
export type Interpolation = 'flat' | 'gouraud' | 'phong';

/** Which equation is evaluated. */
export type ReflectionModel = 'lambert' | 'phong' | 'blinn' | 'toon';

/** Switches for the terms of the equation. All default to on. */
export interface Terms {
  ambient?: boolean;
  diffuse?: boolean;
  specular?: boolean;
  emission?: boolean;
}

/** How the picture is computed. */
export interface Shading {
  interpolation?: Interpolation;
  model?: ReflectionModel;
  terms?: Terms;
  /** Lets objects block light. Defaults to false. Global illumination always has shadows. */
  shadows?: boolean;
  /** `'global'` adds the light that is scattered between surfaces, by path tracing. Defaults to `'local'`. */
  illumination?: 'local' | 'global';
  /** How many times light is scattered under global illumination, 0 to 32. Defaults to 3. */
  bounces?: number;
  /** How many paths are traced through each pixel under global illumination. Defaults to 64. */
  samples?: number;
  /** How many steps the toon model cuts the diffuse term into. Defaults to 4. */
  bands?: number;
  /** `'srgb'` decodes colour maps, lights in linear values and encodes the result. Defaults to `'none'`. */
  gamma?: 'none' | 'srgb';
  /** What happens to values above 1. Defaults to `'clamp'`. */
  overflow?: 'clamp' | 'compress' | 'mark';
  /** Shows one ingredient in place of the lit picture. Defaults to `'lit'`. */
  view?: 'lit' | 'unlit' | 'normals' | 'depth' | 'uv' | 'mipmap';
}

/** Everything that decides a picture, as plain data. Space is right-handed with y up. */
export interface Scene {
  version?: 1;
  objects?: readonly SceneObject[];
  lights?: readonly Light[];
  ambient?: Color;
  /** A colour, or `'transparent'`. */
  background?: Color;
  camera?: Camera;
  shading?: Shading;
}

/** `T` with the keys `K` sure to be there. */
export type With<T, K extends keyof T> = T & Required<Pick<T, K>>;

/** A light with its defaults filled in. */
export type CompleteLight = With<LightBase, 'id' | 'enabled' | 'color' | 'ambient' | 'intensity'> &
  (
    | DirectionalLight
    | (PointLight & { attenuation: Required<Attenuation> })
    | (With<SpotLight, 'cutoff' | 'exponent' | 'softness'> & { attenuation: Required<Attenuation> })
    | (With<AreaLight, 'width' | 'height'> & { attenuation: Required<Attenuation> })
  );

/** An object with its defaults filled in. */
export type CompleteObject = With<SceneObject, 'id' | 'geometry' | 'position' | 'rotation' | 'scale'>;

/** Shading with its defaults filled in. */
export type CompleteShading = Required<Shading> & { terms: Required<Terms> };

/** A checked scene with its defaults filled in. Preset names and CSS colours stay as they were written. */
export interface CompleteScene extends Required<Scene> {
  objects: readonly CompleteObject[];
  lights: readonly CompleteLight[];
  camera: Required<Camera>;
  shading: CompleteShading;
}
