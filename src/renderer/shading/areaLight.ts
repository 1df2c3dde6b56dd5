// A module of its own, so that the shader stays out of the first download.
export { default as source } from '../../../shaders/area-light.glsl?raw';
