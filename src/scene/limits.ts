export const MAX_LIGHTS = 256;
export const MAX_CASTING_LIGHTS = 8;
export const MAX_OBJECTS = 1000;
export const MAX_TRIANGLES = 5_000_000;
export const MAX_SEGMENTS = 1024;
export const MAX_SCENE_BYTES = 16 * 2 ** 20;

/** Browsers shrink or refuse larger drawing buffers without a word; iOS stops 2D canvases at this area. */
export const MAX_PIXELS = 4096 * 4096;

/** Shaders square distances in 32-bit floats, which overflow near 3e38. */
export const MAX_MAGNITUDE = 1e15;
