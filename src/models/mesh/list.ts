type Numbers = Float32Array | Float64Array | Uint32Array;

/** A typed array that grows. */
export class List<T extends Numbers> {
  length = 0;

  constructor(public data: T) {}

  push(value: number): void {
    if (this.length === this.data.length) this.grow(this.length + 1);
    this.data[this.length++] = value;
  }

  /** Lengthens the list to `length`, with zeros. */
  pad(length: number): void {
    if (length > this.data.length) this.grow(length);
    this.length = length;
  }

  view(): T {
    return this.data.subarray(0, this.length) as T;
  }

  private grow(least: number): void {
    const old = this.data;
    this.data = new (old.constructor as new (size: number) => T)(Math.max(least, 2 * old.length, 16));
    this.data.set(old);
  }
}

export const floatList = (room = 0): List<Float32Array> => new List(new Float32Array(Math.ceil(room)));
export const wordList = (room = 0): List<Uint32Array> => new List(new Uint32Array(Math.ceil(room)));
