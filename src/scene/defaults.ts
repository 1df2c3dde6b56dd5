import { LATER_MODELS, MODELS } from '../reflection';
import type {
  Camera,
  Interpolation,
  Light,
  Material,
  ModelName,
  PresetName,
  ReflectionModel,
  Terms,
  Vec3,
} from './types';

// A saved scene may leave any of these out, so a change here changes old pictures.

export const INTERPOLATIONS: readonly Interpolation[] = ['flat', 'gouraud', 'phong'];
export const REFLECTION_MODELS = /* @__PURE__ */ Object.keys(MODELS) as readonly ReflectionModel[];
export const MODEL_NAMES = /* @__PURE__ */ Object.keys({ ...MODELS, ...LATER_MODELS }) as readonly ModelName[];
export const TERMS: readonly (keyof Terms)[] = ['ambient', 'diffuse', 'specular', 'emission'];
export const ILLUMINATIONS = ['local', 'global'] as const;
export const OVERFLOWS = ['clamp', 'compress', 'mark'] as const;
export const VIEWS = ['lit', 'unlit', 'normals', 'depth', 'uv', 'mipmap'] as const;
export const OVERLAYS = ['wireframe', 'faceNormals', 'vertexNormals'] as const;
export const LIGHT_TYPES: readonly Light['type'][] = ['directional', 'point', 'spot', 'area'];

export const DEFAULT_PRESET: PresetName = 'brass';
export const DEFAULT_ROUGHNESS = 0.5;
/** The default for a mesh with colours of its own, which the preset would tint. */
export const UNTINTED: Material = { diffuse: [1, 1, 1], specular: [0.3, 0.3, 0.3] };
export const DEFAULT_AMBIENT: Vec3 = [0.3, 0.3, 0.3];
export const DEFAULT_BACKGROUND: Vec3 = [0.075, 0.085, 0.11];

export const DEFAULT_CAMERA: Required<Camera> = {
  position: [0, 1.7, 5.2],
  target: [0, 0.05, 0],
  fov: 35,
  projection: 'perspective',
};

export const DEFAULT_LIGHTS: readonly Light[] = [
  { id: 'key', type: 'point', position: [-1.1, 1.45, 2.1], color: [1, 0.97, 0.92], intensity: 0.85 },
  { id: 'fill', type: 'directional', direction: [-1, -0.7, 0.3], color: [0.6, 0.76, 1], intensity: 0.7 },
];
