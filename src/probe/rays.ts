import { buildBvh, type Bvh } from '../geometry/bvh';
import type { PreparedMesh } from '../geometry/prepare';
import { castRay, type Crossing, type Ray } from '../geometry/raycast';
import { runInSlices } from '../math/slices';
import { subtract } from '../math/vec3';
import type { CompleteScene } from '../scene/types';
import type { Need } from '../stage/assets';
import { unplaceVector } from '../stage/placement';
import { stageOf, type Part, type Stage } from '../stage/stage';
import { unproject, type Spot, type View } from '../stage/view';

/** A stage that rays can be cast into. */
export interface ProbeStage extends Stage {
  hierarchies: Map<PreparedMesh, Bvh>;
}

export interface Hit extends Crossing {
  part: Part;
  triangle: number;
}

/** A mesh keeps its hierarchy for as long as it lives, wherever its objects move. */
const built = new WeakMap<PreparedMesh, Bvh>();

/** The result is whole only once all that it needs has loaded. */
export function probeStageOf(scene: CompleteScene, need: Need, occasion?: number): ProbeStage {
  const stage = stageOf(scene, need, occasion);
  const hierarchies = new Map<PreparedMesh, Bvh>();
  for (const { mesh } of stage.parts) {
    const bvh =
      built.get(mesh) ??
      need(`hierarchy ${mesh.key}`, (signal) => runInSlices(buildBvh(mesh.positions, mesh.indices), signal));
    if (!bvh) continue;
    built.set(mesh, bvh);
    hierarchies.set(mesh, bvh);
  }
  return { ...stage, hierarchies };
}

/** The ray through a place in the picture. Its t is depth. */
export function rayThrough(view: View, spot: Spot): Ray {
  const origin = unproject(view, spot, 0);
  return { origin, direction: subtract(unproject(view, spot, 1), origin) };
}

/** The same ray in a part's own space, with the same t. */
export const toLocal = (part: Part, { origin, direction }: Ray): Ray => ({
  origin: unplaceVector(part, subtract(origin, part.object.position)),
  direction: unplaceVector(part, direction),
});

/** The first of these parts that a ray meets with `from < t < to`, where it `isThere`. */
export function firstHit(
  { hierarchies }: ProbeStage,
  parts: Part[],
  ray: Ray,
  isThere: (hit: Hit) => boolean,
  from = 0,
  to = Infinity,
): Hit | undefined {
  let nearest: Hit | undefined;
  for (const part of parts) {
    const counts = (crossing: Omit<Hit, 'part'>): boolean => isThere({ part, ...crossing });
    const found = castRay(part.mesh, hierarchies.get(part.mesh)!, toLocal(part, ray), from, nearest?.t ?? to, counts);
    if (found) nearest = { part, ...found };
  }
  return nearest;
}
