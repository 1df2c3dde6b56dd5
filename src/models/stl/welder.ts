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

/**
 * Writes each corner's vertex into `indices`, and returns the new count of vertices. It is one loop over plain arrays,
 * since a page seldom loads a second model, and a method call for each corner takes longer to be optimised.
 */
function weld(
  view: DataView,
  gap: number,
  indices: Uint32Array,
  points: Int32Array,
  slots: Int32Array,
  count: number,
): number {
  const last = slots.length - 1;
  const shift = Math.clz32(last);
  for (let i = 0, at = 0, left = 3; i < indices.length; i++) {
    const x = bitsAt(view, at);
    const y = bitsAt(view, at + 4);
    const z = bitsAt(view, at + 8);
    at += --left ? 12 : 12 + gap;
    left ||= 3;
    const hash = hashOf(x, y, z);
    let vertex: number;
    for (let slot = hash >>> shift, tries = 1; ; slot = (slot + tries++) & last) {
      const entry = slots[slot];
      if (!entry || tries === MAX_TRIES) {
        vertex = count++;
        points[3 * vertex] = x;
        points[3 * vertex + 1] = y;
        points[3 * vertex + 2] = z;
        slots[slot] = (hash << 24) | count;
        break;
      }
      if ((entry ^ (hash << 24)) & ~VERTEX) continue;
      vertex = (entry & VERTEX) - 1;
      if (points[3 * vertex] === x && points[3 * vertex + 1] === y && points[3 * vertex + 2] === z) break;
    }
    indices[i] = vertex;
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
    if (3 * most > this.points.length) this.grow(Math.max(most, 2 * this.count));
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
