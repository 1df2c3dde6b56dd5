import { isDue, type Work } from '../math/work';
import { groupCorners, type CornerGroups } from './corners';
import { areaVector } from './faces';
import { findNeighbours, hasClash, NO_NEIGHBOUR } from './neighbours';
import type { Triangles } from './triangles';

/** For each triangle, 1 if it is wound the right way and −1 if it is wound backwards. */
export type Senses = Int8Array;

/** Triangles that are joined edge to edge. */
interface Patch {
  triangles: Uint32Array;
  closed: boolean;
  /** Like a Möbius strip, it cannot be wound one way throughout. */
  twisted: boolean;
}

/** Walks each patch, and writes into `senses` how its triangles are wound against its first. It yields nothing to pause. */
function* patchesOf(
  mesh: Triangles,
  groups: CornerGroups,
  neighbours: Int32Array,
  senses: Senses,
): Generator<Patch | void> {
  const placeOf = (corner: number): number => groups.places[mesh.indices[corner]];
  const queue = new Uint32Array(senses.length);
  for (let first = 0, end = 0; first < senses.length; first++) {
    if (senses[first]) continue;
    const start = end;
    let [closed, twisted] = [true, false];
    senses[(queue[end++] = first)] = 1;
    for (let i = start; i < end; i++) {
      if (isDue(i)) yield;
      for (let edge = 3 * queue[i]; edge < 3 * queue[i] + 3; edge++) {
        const other = neighbours[edge];
        if (other === NO_NEIGHBOUR) {
          closed = false;
          continue;
        }
        const triangle = (other / 3) | 0;
        const sense = placeOf(edge) === placeOf(other) ? -senses[queue[i]] : senses[queue[i]];
        if (!senses[triangle]) senses[(queue[end++] = triangle)] = sense;
        else if (senses[triangle] !== sense) twisted = true;
      }
    }
    yield { triangles: queue.subarray(start, end), closed, twisted };
  }
}

const area = /* @__PURE__ */ new Float64Array(3);

/** Positive if a triangle is wound counter-clockwise round its own normals. */
function agreement(mesh: Triangles, triangle: number): number {
  const { indices, normals: n } = mesh as Required<Triangles>;
  areaVector(mesh, triangle, area);
  let sum = 0;
  for (let i = 3 * triangle; i < 3 * triangle + 3; i++) {
    const at = 3 * indices[i];
    sum += area[0] * n[at] + area[1] * n[at + 1] + area[2] * n[at + 2];
  }
  return sum;
}

/** Which side of a patch is its front: 1 for that of its first triangle, or else −1. */
function* frontOf(mesh: Triangles, { triangles, closed }: Patch, senses: Senses): Work<number> {
  const { positions: p, indices, normals } = mesh;
  const origin = 3 * indices[3 * triangles[0]];
  let [byNormals, size, volume] = [0, 0, 0];
  let mixed = false;
  for (let i = 0; i < triangles.length; i++) {
    if (isDue(i)) yield;
    const sense = senses[triangles[i]];
    const at = 3 * indices[3 * triangles[i]];
    mixed ||= sense < 0;
    if (normals) byNormals += sense * agreement(mesh, triangles[i]);
    areaVector(mesh, triangles[i], area);
    size += sense * Math.sqrt(area[0] ** 2 + area[1] ** 2 + area[2] ** 2);
    for (let k = 0; k < 3; k++) volume += sense * area[k] * (p[at + k] - p[origin + k]);
  }
  // A closed patch that is wound inwards throughout may be a room, and stays so.
  return Math.sign(byNormals || (closed && mixed && volume) || size || 1);
}

function* findSenses(mesh: Triangles, groups: CornerGroups): Work<Senses> {
  const senses = new Int8Array(mesh.indices.length / 3);
  for (const patch of patchesOf(mesh, groups, yield* findNeighbours(mesh, groups), senses)) {
    if (!patch) yield;
    else {
      const front = yield* frontOf(mesh, patch, senses);
      for (const triangle of patch.triangles) senses[triangle] = patch.twisted ? 1 : front * senses[triangle];
    }
  }
  return senses;
}

/**
 * Which triangles are wound against their neighbours, whatever the mesh's normals; undefined if none can be. A closed
 * patch faces outwards, and an open one the way that most of its area does.
 */
export function* sensesByNeighbours(mesh: Triangles, given?: CornerGroups): Work<Senses | undefined> {
  const groups = given ?? (yield* groupCorners(mesh));
  return (yield* hasClash(mesh, groups)) ? yield* findSenses({ ...mesh, normals: undefined }, groups) : undefined;
}

/**
 * The first triangle from `from` on that is wound against its first corner's normal, or else `to`. Every model with
 * normals pays for this loop, so it has the cross product written out.
 */
function firstSuspect(p: Float32Array, n: Float32Array, indices: Uint32Array, from: number, to: number): number {
  for (let t = from; t < to; t++) {
    const a = 3 * indices[3 * t];
    const b = 3 * indices[3 * t + 1];
    const c = 3 * indices[3 * t + 2];
    const ux = p[b] - p[a];
    const uy = p[b + 1] - p[a + 1];
    const uz = p[b + 2] - p[a + 2];
    const vx = p[c] - p[a];
    const vy = p[c + 1] - p[a + 1];
    const vz = p[c + 2] - p[a + 2];
    if ((uy * vz - uz * vy) * n[a] + (uz * vx - ux * vz) * n[a + 1] + (ux * vy - uy * vx) * n[a + 2] < 0) return t;
  }
  return to;
}

function opposesNormals(mesh: Triangles, from: number, to: number): boolean {
  const { positions, normals, indices } = mesh as Required<Triangles>;
  for (let t = from; (t = firstSuspect(positions, normals, indices, t, to)) < to; t++) {
    if (agreement(mesh, t) < 0) return true;
  }
  return false;
}

const SLICE = 65536;

/** Each smooth patch decides as a whole, so that a sliver whose normals lean over its edge stays as it is. */
function* sensesByNormals(mesh: Triangles): Work<Senses | undefined> {
  const count = mesh.indices.length / 3;
  for (let from = 0; from < count; from += SLICE) {
    if (opposesNormals(mesh, from, Math.min(count, from + SLICE))) {
      return yield* findSenses(mesh, yield* groupCorners(mesh));
    }
    yield;
  }
  return undefined;
}

/** Turns one triangle over, in place. */
export function reverse(indices: Uint32Array, triangle: number): void {
  const second = indices[3 * triangle + 1];
  indices[3 * triangle + 1] = indices[3 * triangle + 2];
  indices[3 * triangle + 2] = second;
}

/** Winds a mesh's triangles counter-clockwise round its normals or, if it has none, like their neighbours. In place. */
export function* rewind(mesh: Triangles): Work<void> {
  const senses = yield* (mesh.normals ? sensesByNormals : sensesByNeighbours)(mesh);
  for (let t = 0; senses && t < senses.length; t++) if (senses[t] < 0) reverse(mesh.indices, t);
}

/** Negates, in place, the values of the triangles that are wound backwards. Each triangle has as many. */
export function* applySenses(values: Float32Array, senses: Senses | undefined): Work<void> {
  const size = values.length / (senses?.length ?? 1);
  for (let t = 0; senses && t < senses.length; t++) {
    if (isDue(t)) yield;
    for (let i = size * t; senses[t] < 0 && i < size * (t + 1); i++) values[i] = 0 - values[i];
  }
}
