import type { Device } from '../device';
import type { Frame } from '../target';
import { createTexture } from '../texture';

/** Two running sums of paths. Each sample reads one and writes the other, since few devices can blend floats. */
export interface Sums {
  targets: { texture: WebGLTexture; framebuffer: WebGLFramebuffer }[];
  /** The picture whose paths they hold. */
  picture?: object;
  /** Rows traced so far, counting on from sample to sample. */
  rows: number;
  /** How many rows one slice traces. */
  pace: number;
  /** The slice that the GPU is still working on. */
  slice?: { fence: WebGLSync; started: number };
}

/** Slices aim at this length. Whatever else wants the GPU waits no longer than that. */
const SLICE_MS = 40;

/** A slice can only grow so fast, since the next rows may cost far more than the last. */
const MOST_GROWTH = 1.5;

export function sumsFor({ gl, resources }: Device, { width, height }: Frame): Sums {
  return resources.useOwn(`sums ${width} ${height}`, () => {
    if (!gl.getExtension('EXT_color_buffer_float')) {
      throw new Error(
        "Global illumination needs float render targets, which this device lacks; use illumination: 'local'.",
      );
    }
    const targets = [0, 1].map(() => {
      const texture = createTexture(gl, 'uSum', gl.RGBA32F, width, height).value;
      const framebuffer = gl.createFramebuffer();
      gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
      return { texture, framebuffer };
    });
    const value: Sums = { targets, rows: 0, pace: 1 };
    const free = (): void => {
      if (value.slice) gl.deleteSync(value.slice.fence);
      for (const { texture, framebuffer } of targets) {
        gl.deleteFramebuffer(framebuffer);
        gl.deleteTexture(texture);
      }
    };
    return { value, free };
  });
}

/** Whether the last slice is done. Its length sets the pace of the next. The page never waits for the GPU here. */
export function isIdle({ gl }: Device, sums: Sums): boolean {
  const { slice } = sums;
  if (!slice) return true;
  if (gl.getSyncParameter(slice.fence, gl.SYNC_STATUS) === gl.UNSIGNALED) return false;
  gl.deleteSync(slice.fence);
  sums.slice = undefined;
  sums.pace = Math.max(1, sums.pace * Math.min(SLICE_MS / (performance.now() - slice.started), MOST_GROWTH));
  return true;
}

export function endSlice({ gl }: Device, sums: Sums): void {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  sums.slice = fence ? { fence, started: performance.now() } : undefined;
}
