import type { Device } from '../gpu/device';
import { checkFramebuffer } from '../gpu/memory';
import type { Frame } from '../gpu/target';
import { createTexture } from '../gpu/texture';
import { Pace } from './pace';

/** Two running sums of paths. Each sample reads one and writes the other, since few devices can blend floats. */
export interface Sums {
  targets: { texture: WebGLTexture; framebuffer: WebGLFramebuffer }[];
  /** The picture whose paths they hold. */
  picture?: object;
  /** Rows traced so far, counting on from sample to sample. */
  rows: number;
  pace: Pace;
}

export function sumsFor({ gl, resources }: Device, { width, height }: Frame): Sums {
  return resources.useOwn(`sums ${width} ${height}`, (reserve) => {
    if (!gl.getExtension('EXT_color_buffer_float')) {
      throw new Error(
        "Global illumination needs float render targets, which this device lacks; use illumination: 'local'.",
      );
    }
    resources.awaitRoom(32 * width * height);
    reserve(32 * width * height);
    const targets = [0, 1].map(() => {
      const texture = createTexture(gl, 'uSum', gl.RGBA32F, width, height).value;
      const framebuffer = gl.createFramebuffer();
      gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
      return { texture, framebuffer };
    });
    const value: Sums = { targets, rows: 0, pace: new Pace(gl, { width, height }) };
    const free = (): void => {
      value.pace.stop();
      for (const { texture, framebuffer } of targets) {
        gl.deleteFramebuffer(framebuffer);
        gl.deleteTexture(texture);
      }
    };
    const finish = (): boolean =>
      targets.every(({ framebuffer }) => {
        gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
        return checkFramebuffer(gl);
      });
    return { value, free, finish };
  });
}
