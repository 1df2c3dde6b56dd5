/** 24 bits count the corners of the 5 million triangles that a scene may have. */
const VERTEX = 0xff_ffff;

function hashOf(x: number, y: number, z: number): number {
  const mixed = Math.imul(x ^ (x >>> 15), 0x85ebca6b) + Math.imul(y ^ (y >>> 14), 0xc2b2ae35);
  return (mixed + Math.imul(z ^ (z >>> 13), 0x27d4eb2f)) | 0;
}

const markOf = (hash: number): number => 0x100_0000 << ((hash >>> 4) & 7);

/** Gives corners with exactly the same coordinates one vertex. Coordinates are the bits of 32-bit floats. */
export class Welder {
  private count = 0;
  private points: Int32Array;
  /**
   * For each slot the newest vertex, and for each vertex the one before it, both counted from 1. A slot's top 8 bits
   * hold one mark for each of its vertices, so most new points are known to be new without a trip to memory.
   */
  private newest: Int32Array;
  private older: Int32Array;
  private shift = 0;

  constructor(triangles: number) {
    // A closed surface has half as many vertices as triangles.
    const room = Math.ceil(0.55 * triangles) + 16;
    this.points = new Int32Array(3 * room);
    this.older = new Int32Array(room);
    this.newest = this.tableFor(room);
  }

  /** The vertex at a point. */
  add(x: number, y: number, z: number): number {
    // −0 and 0 differ in their top bit.
    if (!(x << 1)) x = 0;
    if (!(y << 1)) y = 0;
    if (!(z << 1)) z = 0;
    const { points, older } = this;
    const hash = hashOf(x, y, z);
    const entry = this.newest[hash >>> this.shift];
    // A file made to collide gets some unwelded corners, and no hang.
    let tries = entry & markOf(hash) ? 32 : 0;
    for (let vertex = (entry & VERTEX) - 1; vertex >= 0 && tries; vertex = older[vertex] - 1, tries--) {
      if (points[3 * vertex] === x && points[3 * vertex + 1] === y && points[3 * vertex + 2] === z) return vertex;
    }
    const vertex = this.count++;
    points[3 * vertex] = x;
    points[3 * vertex + 1] = y;
    points[3 * vertex + 2] = z;
    this.link(vertex, hash);
    if (this.count === older.length) this.grow();
    return vertex;
  }

  positions(): Float32Array {
    return new Float32Array(this.points.buffer, 0, 3 * this.count);
  }

  private link(vertex: number, hash: number): void {
    const slot = hash >>> this.shift;
    this.older[vertex] = this.newest[slot] & VERTEX;
    this.newest[slot] = (this.newest[slot] & ~VERTEX) | markOf(hash) | (vertex + 1);
  }

  private tableFor(room: number): Int32Array {
    this.shift = Math.clz32(room);
    return new Int32Array(2 ** (32 - this.shift));
  }

  private grow(): void {
    const old = this.points;
    this.points = new Int32Array(2 * old.length);
    this.points.set(old);
    this.older = new Int32Array(2 * this.count);
    this.newest = this.tableFor(2 * this.count);
    for (let vertex = 0; vertex < this.count; vertex++) {
      this.link(vertex, hashOf(old[3 * vertex], old[3 * vertex + 1], old[3 * vertex + 2]));
    }
  }
}
