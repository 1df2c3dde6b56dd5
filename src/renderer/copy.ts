import type { Device } from './device';

/** The picture in the context's own canvas. */
export function readPicture({ gl }: Device, opaque: boolean): ImageData {
  const { width, height } = gl.canvas;
  const image = new ImageData(width, height);
  const { data } = image;
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
  // GL stores the bottom row first and multiplies colour by alpha. ImageData does neither.
  const row = new Uint8ClampedArray(4 * width);
  for (let top = 0, bottom = data.length - row.length; top < bottom; top += row.length, bottom -= row.length) {
    row.set(data.subarray(top, top + row.length));
    data.copyWithin(top, bottom, bottom + row.length).set(row, bottom);
  }
  for (let i = 0; !opaque && i < data.length; i += 4) {
    for (let k = 0; k < 3 && data[i + 3]; k++) data[i + k] = (255 * data[i + k]) / data[i + 3];
  }
  return image;
}

/** What a finished draw is turned into: pixels, or the context's own canvas until its next draw. */
export type Picture = ImageData | HTMLCanvasElement;

/** A GPU copies one canvas to another by itself. In software WebGL, reading the pixels is ten times as quick. */
export const takePicture = (device: Device, opaque: boolean): Picture =>
  device.software ? readPicture(device, opaque) : device.gl.canvas;

/** Puts a picture on a widget's own 2D canvas, where it outlives the next draw. */
export function showPicture(picture: Picture, canvas: HTMLCanvasElement): void {
  if (canvas.width !== picture.width) canvas.width = picture.width;
  if (canvas.height !== picture.height) canvas.height = picture.height;
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser has no memory left for another canvas.');
  if ('data' in picture) return context.putImageData(picture, 0, 0);
  context.clearRect(0, 0, canvas.width, canvas.height);
  context.drawImage(picture, 0, 0);
}
