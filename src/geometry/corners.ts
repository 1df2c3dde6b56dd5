import { isDue, type Work } from '../math/work';
import type { Triangles } from './triangles';
import { weld } from './weld';

/** A mesh's corners by position: those of place p are `corners[starts[p]]` up to `corners[starts[p + 1]]`. */
export interface CornerGroups {
  /** Each vertex's place, which it shares with the others at the same position. */
  places: Uint32Array;
  starts: Uint32Array;
  corners: Uint32Array;
}

export function* groupCorners({ positions, indices }: Triangles): Work<CornerGroups> {
  const places = yield* weld(positions);
  const starts = new Uint32Array(places.length + 2);
  for (let i = 0; i < indices.length; i++) starts[places[indices[i]] + 2]++;
  for (let p = 2; p < starts.length; p++) starts[p] += starts[p - 1];
  const corners = new Uint32Array(indices.length);
  for (let i = 0; i < indices.length; i++) {
    if (isDue(i)) yield;
    corners[starts[places[indices[i]] + 1]++] = i;
  }
  return { places, starts, corners };
}

/** The next corner of the same triangle. */
export const after = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);
