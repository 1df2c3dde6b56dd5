import type { Device } from './device';

/** A picture's size in device pixels, and whether its edges are smoothed. */
export interface Frame {
  width: number;
  height: number;
  antialias: boolean;
  /** Device pixels for each CSS pixel, which sets the width of lines. */
  pixelRatio: number;
}

/** Browsers shrink or refuse larger drawing buffers without a word; iOS stops 2D canvases at this area. */
export const MAX_PIXELS = 4096 * 4096;

/** Binds a target of exactly the frame's size, so that no earlier picture can show in this one. */
export function bindTarget(
  { gl, resources, samples }: Device,
  { width, height, antialias }: Frame,
  depth: boolean,
): void {
  const framebuffer = resources.use('target', `${width} ${height} ${antialias} ${depth}`, () => {
    const value = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, value);
    const attachments = [
      [gl.RGBA8, gl.COLOR_ATTACHMENT0],
      [gl.DEPTH_COMPONENT24, gl.DEPTH_ATTACHMENT],
    ];
    const buffers = attachments.slice(0, depth ? 2 : 1).map(([format, attachment]) => {
      const buffer = gl.createRenderbuffer();
      gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
      gl.renderbufferStorageMultisample(gl.RENDERBUFFER, antialias ? samples : 0, format, width, height);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, buffer);
      return buffer;
    });
    const free = (): void => {
      gl.deleteFramebuffer(value);
      buffers.forEach((buffer) => gl.deleteRenderbuffer(buffer));
    };
    return { value, free };
  });
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.viewport(0, 0, width, height);
}

/** Gives the context's own canvas the frame's size. Safari fails silently on a copy that reaches outside it. */
export function sizeCanvas({ gl: { canvas } }: Device, { width, height }: Frame): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}

/** Resolves the bound target into the context's own canvas, from where it can be copied or read. */
export function present({ gl }: Device, { width, height }: Frame): void {
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
  gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
}

/** The nearest size in whole pixels, shrunk in proportion if it is more than the device can draw. */
export function fitFrame({ maxSize }: Device, width: number, height: number): Pick<Frame, 'width' | 'height'> {
  const factor = Math.min(maxSize / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));
  const fit = (side: number): number => Math.max(1, factor < 1 ? Math.floor(side * factor) : Math.round(side));
  return { width: fit(width), height: fit(height) };
}
