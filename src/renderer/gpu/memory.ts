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

/** The most that is handed to the GPU between two looks at the clock. */
export const UPLOAD_BYTES = 2 ** 21;

/** A resource's `finish` for an upload that pauses, so that a large one is spread over several frames. */
export const uploading =
  (work: Work<unknown>) =>
  (deadline: number): boolean => {
    while (!work.next().done) if (performance.now() > deadline) return false;
    return true;
  };
