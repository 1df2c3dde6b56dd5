import type { Part } from './stage';
import { depthOf, type View } from './view';

export interface DepthRange {
  near: number;
  far: number;
}

/** The depths of the nearest and farthest corners of the parts' boxes. */
export function depthRangeOf(view: View, parts: readonly Part[]): DepthRange {
  const range = { near: Infinity, far: -Infinity };
  for (const { corners } of parts) {
    for (const corner of corners) {
      const depth = depthOf(view, corner);
      range.near = Math.min(range.near, depth);
      range.far = Math.max(range.far, depth);
    }
  }
  return range;
}
