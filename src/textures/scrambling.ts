// To stop fingerprinting, some browsers hand a script other pixels than the ones it drew, and do not say so.

export const SCRAMBLED =
  "this browser's fingerprinting protection scrambles the pixels that a page reads; allow this site to read canvas data";

/** Milder protection changes the last bit or two, which no reader can see. */
const NOISE = 3;

const SIDE = 8;

/** Whether known, opaque pixels come back as they were from `roundTrip`, which writes them somewhere and reads them. */
export function survives(roundTrip: (image: ImageData) => ArrayLike<number>): boolean {
  const known = new Uint8ClampedArray(4 * SIDE * SIDE).map((_, i) => (i % 4 === 3 ? 255 : (37 * i) % 251));
  const read = roundTrip(new ImageData(known.slice(), SIDE));
  return known.every((byte, i) => Math.abs(read[i] - byte) <= NOISE);
}

/** In a worker there is no document. A page uses an element, since WebKitGTK gives an OffscreenCanvas no WebGL2. */
export const newCanvas = (width: number, height: number): HTMLCanvasElement =>
  typeof document === 'undefined'
    ? (new OffscreenCanvas(width, height) as unknown as HTMLCanvasElement)
    : Object.assign(document.createElement('canvas'), { width, height });

/** A 2D canvas that is kept in memory, to be read. */
export function scratchCanvas(width: number, height: number): CanvasRenderingContext2D {
  const context = newCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('the browser refused a 2D canvas, as it does when it is short of memory');
  return context;
}

/** Whether `getImageData`, `toBlob` and `toDataURL` give what was drawn. The reader can change that at any time. */
export const canReadCanvases = (): boolean =>
  survives((image) => {
    const context = scratchCanvas(SIDE, SIDE);
    context.putImageData(image, 0, 0);
    return context.getImageData(0, 0, SIDE, SIDE).data;
  });

/** Puts an image in a texture, and makes that the one that `readPixels` reads. Returns a function that frees both. */
export function attachImage(gl: WebGL2RenderingContext, image: TexImageSource): () => void {
  const [texture, framebuffer] = [gl.createTexture(), gl.createFramebuffer()];
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, image);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  return () => {
    gl.deleteFramebuffer(framebuffer);
    gl.deleteTexture(texture);
  };
}

/** The same question for WebGL's `readPixels`. */
export const canReadWebGl = (gl: WebGL2RenderingContext): boolean =>
  survives((image) => {
    const free = attachImage(gl, image);
    const data = new Uint8Array(image.data.length);
    gl.readPixels(0, 0, SIDE, SIDE, gl.RGBA, gl.UNSIGNED_BYTE, data);
    free();
    return data;
  });
