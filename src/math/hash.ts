/** Stirs a 32-bit word into a running hash, with the multipliers of MurmurHash3's finaliser. */
export function stir(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x85ebca6b);
  const spread = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return spread ^ (spread >>> 16);
}

/** A 64-bit name for the contents of some arrays, so that equal data shares one copy on the GPU. */
export function fingerprint(...arrays: (ArrayLike<number> | undefined)[]): string {
  let low = 1;
  let high = 2;
  for (const array of arrays) {
    const words = array instanceof Float32Array ? new Int32Array(array.buffer, array.byteOffset, array.length) : array;
    const count = words?.length ?? -1;
    for (let i = 0; i < count; i++) {
      low = stir(low, words![i]);
      high = (Math.imul(high, 31) + low) | 0;
    }
    low = stir(low, count);
  }
  return [low, high].map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}
