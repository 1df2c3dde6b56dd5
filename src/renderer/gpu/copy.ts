import { NoContextError, type Device } from './device';
import type { Frame } from './target';

/** GL stores the bottom row first and multiplies colour by alpha. ImageData does neither. */
function fromGl(image: ImageData, opaque: boolean, read: (data: Uint8ClampedArray) => void): ImageData {
  const { data, width } = image;
  read(data);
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

/** The picture in the corner of the context's own canvas. The page waits until it is drawn. */
function readInto(image: ImageData, { gl }: Device, opaque: boolean): ImageData {
  const { width, height } = image;
  return fromGl(image, opaque, (data) => gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data));
}

export const readPicture = (device: Device, { width, height }: Frame, opaque: boolean): ImageData =>
  readInto(new ImageData(width, height), device, opaque);

/** Gives a picture's pixels once they are drawn, and undefined until then unless told to wait. */
export type LatePicture = (wait: boolean) => ImageData | undefined;

export function readPictureLater({ gl, resources }: Device, { width, height }: Frame, opaque: boolean): LatePicture {
  const withBuffer = (buffer: WebGLBuffer, action: () => void): void => {
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    action();
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  };
  const slot = resources.useOwn(`late picture ${width * height}`, (reserve) => {
    reserve(4 * width * height);
    const value = { buffer: gl.createBuffer(), fence: null as WebGLSync | null };
    return { value, free: () => [gl.deleteBuffer(value.buffer), gl.deleteSync(value.fence), (value.fence = null)] };
  });
  withBuffer(slot.buffer, () => {
    // New storage for each picture: Chromium warns in the console when a fenced buffer is written again.
    gl.bufferData(gl.PIXEL_PACK_BUFFER, 4 * width * height, gl.STREAM_READ);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, 0);
  });
  gl.deleteSync(slot.fence);
  slot.fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  return (wait) => {
    // The budget took the buffer, and the picture has to be drawn again as after a lost context.
    if (!slot.fence) throw new NoContextError(true);
    if (!wait && gl.getSyncParameter(slot.fence, gl.SYNC_STATUS) === gl.UNSIGNALED) return undefined;
    const image = fromGl(new ImageData(width, height), opaque, (data) =>
      withBuffer(slot.buffer, () => gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, data)),
    );
    if (gl.isContextLost()) throw new NoContextError(true);
    return image;
  };
}

/** Pixels, or the bottom left corner of the context's own canvas. Either lasts until the next draw. */
export type Picture = ImageData | { canvas: HTMLCanvasElement; width: number; height: number };

/**
 * A GPU copies one canvas to another by itself, without holding the page up. In software WebGL reading the pixels is
 * ten times as quick, but it waits for the draw, which for a heavy scene takes seconds.
 */
export function takePicture(device: Device, frame: Frame, opaque: boolean, heavy: boolean): Picture | LatePicture {
  const { width, height } = frame;
  if (device.software && heavy) return readPictureLater(device, frame, opaque);
  // ImageData cannot hold colour multiplied by alpha, and Firefox rounds on the way there and back.
  if (!device.software || !opaque) return { canvas: device.gl.canvas, width, height };
  const scratch = device.resources.use('scratch', `${width} ${height}`, () => ({
    value: new ImageData(width, height),
    free() {},
  }));
  return readInto(scratch, device, opaque);
}
