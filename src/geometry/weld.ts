import { stir } from '../math/hash';
import { boxOf } from './box';
import { isDue, type Work } from '../math/work';

/**
 * For each vertex, the first vertex at the same position. Positions are compared on a grid of about a millionth of
 * the mesh's size, which joins seams that differ only by rounding.
 */
export function* weld(positions: Float32Array): Work<Uint32Array> {
  const { min, max } = boxOf(positions);
  const fineness = 2 ** 20 / (Math.max(max[0] - min[0], max[1] - min[1], max[2] - min[2]) || 1);
  const count = positions.length / 3;
  const cells = new Int32Array(positions.length);
  const mask = 2 ** Math.ceil(Math.log2(2 * count + 1)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  const firsts = new Uint32Array(count);

  for (let i = 0; i < count; i++) {
    if (isDue(i)) yield;
    const x = (cells[3 * i] = (positions[3 * i] - min[0]) * fineness + 0.5) | 0;
    const y = (cells[3 * i + 1] = (positions[3 * i + 1] - min[1]) * fineness + 0.5) | 0;
    const z = (cells[3 * i + 2] = (positions[3 * i + 2] - min[2]) * fineness + 0.5) | 0;
    let slot = stir(stir(stir(0, x), y), z) & mask;
    let first = table[slot];
    while (first >= 0 && (cells[3 * first] !== x || cells[3 * first + 1] !== y || cells[3 * first + 2] !== z)) {
      first = table[(slot = (slot + 1) & mask)];
    }
    firsts[i] = first < 0 ? (table[slot] = i) : first;
  }
  return firsts;
}
