import type { Geometry, Program } from 'ogl';
import { castsShadow } from '../../scene/shadows';
import type { Stage } from '../../stage/stage';
import type { Device } from './device';
import type { Frame } from './target';

/** How many times the equation is evaluated for one light, at each pixel and at each vertex. */
export interface Workload {
  pixel: number;
  vertex: number;
}

/** A slow phone gets through this in about a tenth of a second. A GPU is reset after two seconds on one batch. */
export const BATCH = 1e8;

/** What a vertex costs before any light, in the same unit. */
export const PLAIN_VERTEX = 16;

export function workloadOf({ scene: { lights, shading }, cost = 1 }: Stage): Workload {
  let [lit, shadowed] = [0, 0];
  for (const light of lights) {
    const points = light.enabled ? (light.type === 'area' ? 64 : 1) : 0;
    lit += points * cost;
    if (shading.shadows && castsShadow(light)) shadowed += points;
  }
  return shading.interpolation === 'phong'
    ? { pixel: lit + shadowed, vertex: PLAIN_VERTEX }
    : { pixel: shadowed, vertex: PLAIN_VERTEX + lit };
}

export const bandsFor = ({ pixel }: Workload, { width, height }: Pick<Frame, 'width' | 'height'>): number =>
  Math.ceil((pixel * width * height) / BATCH) || 1;

/** Draws triangles. A heavy draw is cut into bands of the picture and runs of triangles, and each is a batch of its own. */
export function drawInBatches(
  { gl }: Device,
  geometry: Geometry,
  program: Program,
  workload: Workload,
  frame: Pick<Frame, 'width' | 'height'>,
): void {
  const { start, count } = geometry.drawRange;
  const bands = bandsFor(workload, frame);
  const run = 3 * Math.ceil(BATCH / 3 / workload.vertex / (geometry.instancedCount || 1));
  if (bands === 1 && count <= run) return geometry.draw({ program });

  const rows = Math.ceil(frame.height / bands);
  if (bands > 1) gl.enable(gl.SCISSOR_TEST);
  for (let row = 0; row < frame.height; row += rows) {
    gl.scissor(0, row, frame.width, rows);
    for (let done = 0; done < count; done += run) {
      geometry.setDrawRange(start + done, Math.min(run, count - done));
      geometry.draw({ program });
      gl.flush();
    }
  }
  gl.disable(gl.SCISSOR_TEST);
  geometry.setDrawRange(start, count);
}
