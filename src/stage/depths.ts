import type { Part } from './stage';
import type { View } from './view';

export interface DepthRange {
  near: number;
  far: number;
}

/** The depths of the nearest and farthest corners of the parts' boxes. */
export function depthRangeOf({ eye, forward }: View, parts: readonly Part[]): DepthRange {
  let [near, far] = [Infinity, -Infinity];
  for (const { corners } of parts) {
    for (const at of corners) {
      // Written out, since it runs for every corner in every frame.
      const depth = (at[0] - eye[0]) * forward[0] + (at[1] - eye[1]) * forward[1] + (at[2] - eye[2]) * forward[2];
      if (depth < near) near = depth;
      if (depth > far) far = depth;
    }
  }
  return { near, far };
}
