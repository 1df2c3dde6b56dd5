import { ZERO, type Vec3 } from '../math/vec3';
import type { Surface } from '../stage/stage';
import type { View } from '../stage/view';
import { sampleTexture } from '../textures/sample';
import { footprintOf } from './maps';
import { weightSteps } from './point';
import type { Hit } from './rays';

// The twin of shaders/tracer/holes.glsl: where a ray passes through a one-sided surface or a cut-out.

const alphaAt = (hit: Hit, { maps: { map } }: Surface, steps: Vec3[] = [ZERO, ZERO]): number =>
  sampleTexture(map!, footprintOf(hit, map!, steps))[3];

/** Whether the eye sees a surface there. In a picture of a known height, a cut-out's map is filtered as it is drawn. */
export const seenBy =
  (picture?: { view: View; height: number }) =>
  (hit: Hit): boolean => {
    if (hit.back && hit.part.oneSided) return false;
    const surface = hit.part[hit.back ? 'back' : 'front'];
    if (!surface.cutoff) return true;
    return alphaAt(hit, surface, picture && weightSteps(hit, picture.view, picture.height)) >= surface.cutoff;
  };

/** Whether a light at the ray's far end sees a surface there. */
export function blocksLight(hit: Hit): boolean {
  const { oneSided, front } = hit.part;
  if (oneSided && !hit.back) return false;
  return !front.shadowCutoff || alphaAt(hit, front) >= front.shadowCutoff;
}
