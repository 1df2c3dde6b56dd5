import { MAX_PIXELS } from '../../scene/limits';
import type { Device } from './device';
import { checkFramebuffer, NoMemoryError } from './memory';

/** A picture's size in device pixels, and whether its edges are smoothed. */
export interface Frame {
  width: number;
  height: number;
  antialias: boolean;
  /** Device pixels for each CSS pixel, which sets the width of lines. */
  pixelRatio: number;
}

/** Binds a target of exactly the frame's size, so that no earlier picture can show in this one. */
export function bindTarget(device: Device, frame: Frame, depth: boolean, check = true): WebGLFramebuffer {
  const { gl, resources } = device;
  const { width, height, antialias } = frame;
  const samples = antialias ? device.samples : 0;
  const target = resources.use('target', `${width} ${height} ${antialias}`, (reserve) => {
    reserve(8 * width * height * (samples || 1));
    const value = { framebuffer: gl.createFramebuffer(), buffers: [] as WebGLRenderbuffer[], checked: 0 };
    const free = (): void => {
      gl.deleteFramebuffer(value.framebuffer);
      value.buffers.forEach((buffer) => gl.deleteRenderbuffer(buffer));
    };
    return { value, free };
  });
  gl.bindFramebuffer(gl.FRAMEBUFFER, target.framebuffer);
  const attachments = [
    [gl.RGBA8, gl.COLOR_ATTACHMENT0],
    [gl.DEPTH_COMPONENT24, gl.DEPTH_ATTACHMENT],
  ];
  // The depth buffer is added when a picture first needs one.
  for (const [format, attachment] of attachments.slice(target.buffers.length, depth ? 2 : 1)) {
    const buffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, format, width, height);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, buffer);
    target.buffers.push(buffer);
  }
  if (check && target.checked < target.buffers.length && checkFramebuffer(gl)) target.checked = target.buffers.length;
  gl.viewport(0, 0, width, height);
  return target.framebuffer;
}

/** A copy takes the whole of the context's canvas along, so one that has been too large for this long shrinks. */
const SHRINK_MS = 1000;

/** When the canvas was last needed at its full width, and at its full height. */
const lastFilled = { width: 0, height: 0 };
let lastDrawn = 0;

/**
 * Makes the context's own canvas large enough for a frame: Safari fails silently on a copy that reaches outside it.
 * Pictures of several sizes take turns without resizing it.
 */
export function sizeCanvas({ gl }: Device, frame: Frame): void {
  const { canvas } = gl;
  const { width, height } = frame;
  const now = performance.now();
  const isTooMuch = Math.max(canvas.width, width) * Math.max(canvas.height, height) > MAX_PIXELS;
  for (const side of ['width', 'height'] as const) {
    // After a rest it is not yet known which pictures will follow.
    if (now - lastDrawn > SHRINK_MS) lastFilled[side] = now;
    if (frame[side] < canvas[side] && !isTooMuch && now - lastFilled[side] <= SHRINK_MS) continue;
    if (frame[side] !== canvas[side]) canvas[side] = frame[side];
    lastFilled[side] = now;
  }
  lastDrawn = now;
  if (gl.drawingBufferWidth === canvas.width && gl.drawingBufferHeight === canvas.height) return;
  canvas.width = canvas.height = 1;
  throw new NoMemoryError();
}

/** Resolves the bound target into the context's own canvas, from where it can be copied or read. */
export function present(device: Device, frame: Frame): void {
  const { gl } = device;
  const { width, height } = frame;
  const copyTo = (framebuffer: WebGLFramebuffer | null): void => {
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  };
  // Samples that are resolved into part of a buffer are rounded otherwise, and no picture may depend on another's size.
  if (frame.antialias && gl.canvas.width * gl.canvas.height > width * height) {
    const samples = gl.getParameter(gl.FRAMEBUFFER_BINDING);
    const whole = bindTarget(device, { ...frame, antialias: false }, false);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, samples);
    copyTo(whole);
  }
  copyTo(null);
}

/** The nearest size in whole pixels, shrunk in proportion if it is more than the device can draw. */
export function fitFrame({ maxSize }: Device, width: number, height: number): Pick<Frame, 'width' | 'height'> {
  const factor = Math.min(maxSize / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));
  const fit = (side: number): number => Math.max(1, factor < 1 ? Math.floor(side * factor) : Math.round(side));
  return { width: fit(width), height: fit(height) };
}
