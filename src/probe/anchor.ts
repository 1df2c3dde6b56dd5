import type { Ray } from '../geometry/raycast';
import { add, subtract, type Vec3 } from '../math/vec3';
import { placePoint } from '../stage/placement';
import { depthOf, project, type Spot, type View } from '../stage/view';
import { seenBy } from './holes';
import { firstHit, rayThrough, toLocal, type Hit, type ProbeStage } from './rays';

/**
 * A surface point that outlasts changes to the scene: the ray that found it, in its object's own space. It finds the
 * same point wherever the object and the camera go, and the nearest thing to it when the object's mesh changes.
 */
export interface Anchor extends Ray {
  object: string;
}

export function anchorAt(stage: ProbeStage, view: View, spot: Spot): Anchor | undefined {
  const ray = rayThrough(view, spot);
  const hit = firstHit(stage, stage.parts, ray, seenBy());
  return hit && { ...toLocal(hit.part, ray), object: hit.part.object.id };
}

export function findAnchor(stage: ProbeStage, anchor: Anchor): Hit | undefined {
  const parts = stage.parts.filter(({ object }) => object.id === anchor.object);
  if (!parts.length) return undefined;
  const origin = placePoint(parts[0], anchor.origin);
  const direction = subtract(placePoint(parts[0], add(anchor.origin, anchor.direction)), origin);
  return firstHit(stage, parts, { origin, direction }, seenBy());
}

/** Whether the eye sees some other surface in front of a point. */
export function isHidden(stage: ProbeStage, view: View, point: Vec3): boolean {
  const depth = depthOf(view, point);
  return (
    depth <= 0 ||
    Boolean(firstHit(stage, stage.parts, rayThrough(view, project(view, point)), seenBy(), 0, depth * (1 - 1e-5)))
  );
}
