/** 24 bits count the corners of the 5 million triangles that a scene may have. */
const VERTEX = 0xff_ffff;

/** A file made to collide gets some unwelded corners, and no hang. By chance, one search in 10¹³ is this long. */
const MAX_TRIES = 64;

function hashOf(x: number, y: number, z: number): number {
  const mixed = Math.imul(x ^ (x >>> 15), 0x85ebca6b) + Math.imul(y ^ (y >>> 14), 0xc2b2ae35);
  return (mixed + Math.imul(z ^ (z >>> 13), 0x27d4eb2f)) | 0;
}

/** A float's bits, with −0 as 0. The two differ in their top bit. */
function bitsAt(view: DataView, at: number): number {
  const bits = view.getInt32(at, true);
  return bits << 1 ? bits : 0;
}

/**
 * A hash table that `room` vertices fill to at most five eighths. A slot holds a vertex, counted from 1, under 8 bits of
 * its hash, which tell most other points from it without a trip to memory. The zeros are written because the system
 * maps a new page twice if it is read first.
 */
const slotsFor = (room: number): Int32Array => new Int32Array(2 ** (32 - Math.clz32(1.6 * room + 1))).fill(0);

// The loops below take plain arrays. A page seldom loads a second model, and methods take longer to be optimised.

/** How many corners are welded together. A batch holds x, y, z and the hash of each. */
const BATCH = 3 * 128;

function readBatch(batch: Int32Array, size: number, view: DataView, start: number, gap: number): void {
  for (let i = 0, at = start, left = 3; i < size; i++) {
    const x = (batch[4 * i] = bitsAt(view, at));
    const y = (batch[4 * i + 1] = bitsAt(view, at + 4));
    const z = (batch[4 * i + 2] = bitsAt(view, at + 8));
    batch[4 * i + 3] = hashOf(x, y, z);
    at += --left ? 12 : 12 + gap;
    left ||= 3;
  }
}

/** Brings a batch's slots into the cache. The processor fetches many at once here, but a search waits for each. */
function prefetch(batch: Int32Array, size: number, slots: Int32Array): void {
  const shift = Math.clz32(slots.length - 1);
  let any = 0;
  for (let i = 0; i < size; i++) any |= slots[batch[4 * i + 3] >>> shift];
  // A loop with no result would be optimised away.
  batch[4 * BATCH] = any;
}

/** Writes the vertex of each corner into `indices`, from `first` on, and returns the new count of vertices. */
function weldBatch(
  batch: Int32Array,
  size: number,
  indices: Uint32Array,
  first: number,
  points: Int32Array,
  slots: Int32Array,
  count: number,
): number {
  const last = slots.length - 1;
  const shift = Math.clz32(last);
  for (let i = 0; i < size; i++) {
    const x = batch[4 * i];
    const y = batch[4 * i + 1];
    const z = batch[4 * i + 2];
    const hash = batch[4 * i + 3];
    const mark = hash << 24;
    let vertex: number;
    for (let slot = hash >>> shift, tries = 1; ; slot = (slot + tries++) & last) {
      const entry = slots[slot];
      if (!entry || tries === MAX_TRIES) {
        vertex = count++;
        points[3 * vertex] = x;
        points[3 * vertex + 1] = y;
        points[3 * vertex + 2] = z;
        slots[slot] = mark | count;
        break;
      }
      if ((entry ^ mark) >>> 24) continue;
      vertex = (entry & VERTEX) - 1;
      if (points[3 * vertex] === x && points[3 * vertex + 1] === y && points[3 * vertex + 2] === z) break;
    }
    indices[first + i] = vertex;
  }
  return count;
}

const scratch = /* @__PURE__ */ new Int32Array(4 * BATCH + 1);

function weld(
  view: DataView,
  gap: number,
  indices: Uint32Array,
  points: Int32Array,
  slots: Int32Array,
  count: number,
): number {
  for (let first = 0; first < indices.length; first += BATCH) {
    const size = Math.min(BATCH, indices.length - first);
    readBatch(scratch, size, view, (first / 3) * (36 + gap), gap);
    prefetch(scratch, size, slots);
    count = weldBatch(scratch, size, indices, first, points, slots, count);
  }
  return count;
}

/** Gives corners with exactly the same coordinates one vertex. */
export class Welder {
  private count = 0;
  private points: Int32Array;
  private slots: Int32Array;

  /** It starts with `room` for so many vertices, and grows. */
  constructor(room: number) {
    this.points = new Int32Array(3 * room);
    this.slots = slotsFor(room);
  }

  /**
   * Fills `indices` with the vertices of as many corners. In `view` a corner is three little-endian 32-bit floats, and
   * `gap` bytes follow every third one.
   */
  add(view: DataView, gap: number, indices: Uint32Array): void {
    const most = this.count + indices.length;
    if (3 * most > this.points.length) this.grow(most + this.count);
    this.count = weld(view, gap, indices, this.points, this.slots, this.count);
  }

  positions(): Float32Array {
    return new Float32Array(this.points.buffer, 0, 3 * this.count);
  }

  private grow(room: number): void {
    const [old, slots] = [this.points, slotsFor(room)];
    for (let vertex = 0; vertex < this.count; vertex++) {
      const hash = hashOf(old[3 * vertex], old[3 * vertex + 1], old[3 * vertex + 2]);
      let slot = hash >>> Math.clz32(slots.length - 1);
      for (let tries = 1; slots[slot] && tries < MAX_TRIES;) slot = (slot + tries++) & (slots.length - 1);
      slots[slot] = (hash << 24) | (vertex + 1);
    }
    this.slots = slots;
    this.points = new Int32Array(3 * room);
    this.points.set(old);
  }
}
