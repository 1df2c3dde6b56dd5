// A module of its own, so that these shaders stay out of the first download.
export { default as source } from '../../../shaders/area-light.glsl?raw';
export { default as table } from '../../../shaders/lights/table-in-branches.glsl?raw';
