export type { LightShare, PointShade } from './lighting/equation';
export { shadePoint, type ShadePointInput } from './lighting/shadePoint';
export { materials } from './scene/materials';
export type * from './scene/publicTypes';
export { parseScene, serializeScene, type SerializeOptions } from './scene/saving';
export { bezierMesh, type BezierOptions } from './geometry/builders/bezier';
export { computeNormals, type NormalOptions } from './geometry/builders/computeNormals';
export { parametricMesh, type ParametricOptions } from './geometry/builders/parametric';
export { quadricMesh, type QuadricOptions } from './geometry/builders/quadric';
