import type { Work } from '../math/work';

/**
 * A bounding-volume hierarchy, in depth-first order: an inner node's first child is the next node. A walk that misses a
 * node jumps to its `skip`, so it needs no stack, which suits a shader.
 */
export interface Bvh {
  /** Six numbers for each node: the least x, y, z, then the greatest. */
  boxes: Float32Array;
  /** For each node, the first node after its subtree. A leaf's is the next node. */
  skips: Uint32Array;
  /** Node i holds the triangles `order[firsts[i]]` up to `order[firsts[i + 1]]`, which is none unless it is a leaf. */
  firsts: Uint32Array;
  order: Uint32Array;
}

const MAX_LEAF = 4;
const BINS = 12;

/** Triangles handled between two pauses. */
const SLICE = 100_000;

function clear(box: Float32Array, at: number): void {
  box[at] = box[at + 1] = box[at + 2] = Infinity;
  box[at + 3] = box[at + 4] = box[at + 5] = -Infinity;
}

function grow(box: Float32Array, at: number, other: Float32Array, from: number): void {
  for (let k = 0; k < 3; k++) {
    if (other[from + k] < box[at + k]) box[at + k] = other[from + k];
    if (other[from + k + 3] > box[at + k + 3]) box[at + k + 3] = other[from + k + 3];
  }
}

function halfArea(box: Float32Array, at: number): number {
  const x = box[at + 3] - box[at];
  const y = box[at + 4] - box[at + 1];
  const z = box[at + 5] - box[at + 2];
  return x >= 0 ? x * y + y * z + z * x : 0;
}

function boundsOf(positions: ArrayLike<number>, indices: Uint32Array): Float32Array {
  const bounds = new Float32Array(2 * indices.length);
  for (let i = 0; i < indices.length; i += 3) {
    for (let k = 0; k < 3; k++) {
      const a = positions[3 * indices[i] + k];
      const b = positions[3 * indices[i + 1] + k];
      const c = positions[3 * indices[i + 2] + k];
      bounds[2 * i + k] = Math.min(a, b, c);
      bounds[2 * i + k + 3] = Math.max(a, b, c);
    }
  }
  return bounds;
}

const bins = /* @__PURE__ */ new Float32Array(6 * BINS);
const counts = /* @__PURE__ */ new Uint32Array(BINS);
const costs = /* @__PURE__ */ new Float64Array(BINS);
const sweep = /* @__PURE__ */ new Float32Array(6);

/**
 * Reorders a run of triangles into two by the binned surface-area heuristic (Wald 2007), and returns where the second
 * starts. Returns `start` if they are better off as a leaf.
 */
function split(bounds: Float32Array, order: Uint32Array, start: number, end: number, area: number): number {
  const best = {
    cost: end - start > MAX_LEAF ? Infinity : area * (end - start - 0.7),
    axis: -1,
    low: 0,
    scale: 0,
    bin: 0,
  };
  for (let axis = 0; axis < 3; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = start; i < end; i++) {
      const centre = bounds[6 * order[i] + axis] + bounds[6 * order[i] + axis + 3];
      if (centre < low) low = centre;
      if (centre > high) high = centre;
    }
    if (!(high > low)) continue;
    const scale = (BINS * 0.9999) / (high - low);
    for (let bin = 0; bin < BINS; bin++) clear(bins, 6 * bin);
    counts.fill(0);
    for (let i = start; i < end; i++) {
      const at = 6 * order[i];
      const bin = ((bounds[at + axis] + bounds[at + axis + 3] - low) * scale) | 0;
      counts[bin]++;
      grow(bins, 6 * bin, bounds, at);
    }
    clear(sweep, 0);
    for (let bin = 0, count = 0; bin < BINS - 1; bin++) {
      grow(sweep, 0, bins, 6 * bin);
      costs[bin] = halfArea(sweep, 0) * (count += counts[bin]);
    }
    clear(sweep, 0);
    for (let bin = BINS - 1, count = 0; bin > 0; bin--) {
      grow(sweep, 0, bins, 6 * bin);
      const cost = costs[bin - 1] + halfArea(sweep, 0) * (count += counts[bin]);
      if (cost < best.cost) Object.assign(best, { cost, axis, low, scale, bin });
    }
  }

  const { axis, low, scale, bin } = best;
  // Triangles that share one centre can only be halved.
  if (axis < 0) return end - start > MAX_LEAF ? (start + end) >> 1 : start;
  let middle = start;
  for (let i = start; i < end; i++) {
    const triangle = order[i];
    if ((bounds[6 * triangle + axis] + bounds[6 * triangle + axis + 3] - low) * scale >= bin) continue;
    order[i] = order[middle];
    order[middle++] = triangle;
  }
  return middle;
}

/** Pauses now and then, so that a large mesh need not freeze the page. */
export function* buildBvh(positions: ArrayLike<number>, indices: Uint32Array): Work<Bvh> {
  const count = indices.length / 3;
  const bounds = boundsOf(positions, indices);
  const order = new Uint32Array(count).map((_, i) => i);
  const boxes = new Float32Array(12 * count);
  const skips = new Uint32Array(2 * count);
  const firsts = new Uint32Array(2 * count + 1);
  // A run of triangles to make a node of, or a node whose subtree has just been finished.
  const tasks: ([start: number, end: number] | number)[] = count ? [[0, count]] : [];
  let nodes = 0;
  let work = 0;

  for (let task = tasks.pop(); task !== undefined; task = tasks.pop()) {
    if (typeof task === 'number') {
      skips[task] = nodes;
      continue;
    }
    const [start, end] = task;
    const node = nodes++;
    firsts[node] = start;
    clear(boxes, 6 * node);
    for (let i = start; i < end; i++) grow(boxes, 6 * node, bounds, 6 * order[i]);
    const middle = end - start > 1 ? split(bounds, order, start, end, halfArea(boxes, 6 * node)) : start;
    tasks.push(node);
    if (middle > start) tasks.push([middle, end], [start, middle]);
    if ((work += end - start + 20) > SLICE) {
      work = 0;
      yield;
    }
  }
  firsts[nodes] = count;
  return { boxes: boxes.slice(0, 6 * nodes), skips: skips.slice(0, nodes), firsts: firsts.slice(0, nodes + 1), order };
}
