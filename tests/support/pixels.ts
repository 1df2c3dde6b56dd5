export const pixelAt = ({ data, width }, x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 4)];

export const centreOf = (image) => pixelAt(image, image.width >> 1, image.height >> 1);

/** The largest difference between a pixel and a colour of 0 to 1, in levels. */
export const levelsFrom = (pixel, color) =>
  Math.max(...color.map((value, k) => Math.abs(pixel[k] - 255 * Math.min(value, 1))));

/** The share of pixels that are within `levels` of each other in every channel. */
export function shareWithin(a, b, levels = 0) {
  if (a.width !== b.width || a.height !== b.height) return 0;
  let near = 0;
  for (let i = 0; i < a.data.length; i += 4) {
    near += [0, 1, 2, 3].every((k) => Math.abs(a.data[i + k] - b.data[i + k]) <= levels) ? 1 : 0;
  }
  return near / (a.width * a.height);
}

export function countPixels(image, matches) {
  let count = 0;
  for (let i = 0; i < image.data.length; i += 4) count += matches(...image.data.subarray(i, i + 4)) ? 1 : 0;
  return count;
}

export const countColors = (image) => new Set(new Uint32Array(image.data.buffer)).size;
