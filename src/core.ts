export type { LightShare, PointShade } from './lighting/equation';
export { shadePoint, type ShadePointInput } from './lighting/shadePoint';
export { materials } from './scene/materials';
export type * from './scene/publicTypes';
export { parseScene, serializeScene, type SerializeOptions } from './scene/saving';
