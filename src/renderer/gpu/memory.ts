import type { Work } from '../../math/work';

export class NoMemoryError extends Error {
  constructor() {
    super('The GPU has no memory left for this picture; make it smaller, or use fewer shadows and smaller textures.');
  }
}

/** WebGL throws nothing when it cannot allocate. Asking makes the page wait, so do it once for each resource. */
export function checkMemory(gl: WebGL2RenderingContext): true {
  if (gl.getError() === gl.OUT_OF_MEMORY) throw new NoMemoryError();
  return true;
}

/** The same for the bound framebuffer and what is attached to it. */
export function checkFramebuffer(gl: WebGL2RenderingContext): true {
  checkMemory(gl);
  if (gl.checkFramebufferStatus(gl.FRAMEBUFFER) !== gl.FRAMEBUFFER_COMPLETE) throw new NoMemoryError();
  return true;
}

/** The most that is handed to the GPU in one piece. */
export const UPLOAD_BYTES = 2 ** 22;

/** Yielded by an upload after a large piece. The page would block if it ran far ahead of the GPU. */
export const SENT = 1;

/** A resource's `finish` for an upload that pauses, so that a large one is spread over several frames. */
export function uploading(gl: WebGL2RenderingContext, work: Work<unknown>): (deadline: number) => boolean {
  let fence: WebGLSync | null = null;
  return (deadline) => {
    const mayWait = deadline < Infinity;
    if (mayWait && fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) return false;
    gl.deleteSync(fence);
    fence = null;
    for (let step = work.next(); !step.done; step = work.next()) {
      if (mayWait && step.value) {
        fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
        gl.flush();
      }
      if (fence || performance.now() > deadline) return false;
    }
    return true;
  };
}
