import { dot, normalize, tripleAt } from '../math/vec3';
import { isDue, type Work } from '../math/work';
import { after, type CornerGroups } from './corners';
import type { Triangles } from './triangles';

// An edge of a triangle goes by the corner that it starts from.

export const NO_NEIGHBOUR = -1;

/** The cosine up to which two normals at one position count as the same. */
const ALIKE = 0.9;

/** True if two triangles run along one edge in the same direction, which neighbours that are wound alike never do. */
export function* hasClash({ indices }: Triangles, { places, starts, corners }: CornerGroups): Work<boolean> {
  const reachedFrom = new Int32Array(places.length).fill(-1);
  for (let from = 0; from < places.length; from++) {
    for (let i = starts[from]; i < starts[from + 1]; i++) {
      if (isDue(i)) yield;
      const to = places[indices[after(corners[i])]];
      if (reachedFrom[to] === from && to !== from) return true;
      reachedFrom[to] = from;
    }
  }
  return false;
}

/**
 * For each edge, the same edge of the one triangle on its other side. There is none at a rim, where three or more
 * triangles meet, between two copies of a triangle, or where the mesh's own normals make a crease.
 */
export function* findNeighbours({ indices, normals }: Triangles, groups: CornerGroups): Work<Int32Array> {
  const { places, starts, corners } = groups;
  const placeOf = (corner: number): number => places[indices[corner]];
  const agree = (a: number, b: number): boolean =>
    !normals ||
    indices[a] === indices[b] ||
    dot(normalize(tripleAt(normals, indices[a])), normalize(tripleAt(normals, indices[b]))) > ALIKE;

  function areJoined(a: number, b: number): boolean {
    if (placeOf(after(after(a))) === placeOf(after(after(b)))) return false;
    return placeOf(a) === placeOf(b)
      ? agree(a, b) && agree(after(a), after(b))
      : agree(a, after(b)) && agree(after(a), b);
  }

  const neighbours = new Int32Array(indices.length).fill(NO_NEIGHBOUR);
  // Each edge is met from the lower of its two places. These three are by the higher one.
  const reachedFrom = new Int32Array(places.length).fill(-1);
  const [firstEdges, counts] = [new Uint32Array(places.length), new Uint32Array(places.length)];

  function meet(edge: number, from: number, to: number): void {
    if (to <= from) return;
    if (reachedFrom[to] !== from) {
      reachedFrom[to] = from;
      firstEdges[to] = edge;
      counts[to] = 0;
    }
    const first = firstEdges[to];
    if (++counts[to] === 2 && areJoined(first, edge)) {
      neighbours[first] = edge;
      neighbours[edge] = first;
    } else if (neighbours[first] !== NO_NEIGHBOUR) {
      neighbours[neighbours[first]] = NO_NEIGHBOUR;
      neighbours[first] = NO_NEIGHBOUR;
    }
  }

  for (let from = 0; from < places.length; from++) {
    for (let i = starts[from]; i < starts[from + 1]; i++) {
      if (isDue(i)) yield;
      const corner = corners[i];
      const before = after(after(corner));
      const [next, last] = [placeOf(after(corner)), placeOf(before)];
      // A triangle with two corners in one place has no sides.
      if (next === last || next === from || last === from) continue;
      meet(corner, from, next);
      meet(before, from, last);
    }
  }
  return neighbours;
}
