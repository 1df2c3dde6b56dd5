import type { Stage } from '../../stage/stage';
import { paddedLength, TABLE_WIDTH } from './tables';
import { TRIANGLE_FLOATS, type World } from './world';

/** Of the square of the scene's size. Scattered rays find more emissive area than this with less noise than aimed ones. */
const MOST_AREA = 0.25;

/** The indices of the emissive parts that paths should aim at. */
export function findLamps({ scene, parts }: Stage, { areas, size }: World): number[] {
  const lamps = [...parts.keys()].filter((index) => {
    const sides = [parts[index].front, parts[index].back];
    const isPlain = sides.every((side) => side.opacity === 1 && !side.map && !side.emissionMap && !side.reflectivity);
    const glows = scene.shading.terms.emission && sides.some((side) => Math.max(...side.emission) > 0);
    return isPlain && glows && areas[index] > 0;
  });
  let room = MOST_AREA * size ** 2;
  return lamps.sort((a, b) => areas[a] - areas[b]).filter((index) => (room -= areas[index]) > 0);
}

/** One row of triangles, in which each of the lamps' triangles appears in proportion to its area. */
export function lampTable({ triangles, count, areas }: World, lamps: number[]): Float32Array {
  const table = new Float32Array(paddedLength(TABLE_WIDTH));
  const isLamp = new Set(lamps);
  const share = lamps.reduce((sum, index) => sum + areas[index], 0) / TABLE_WIDTH;
  let covered = 0;
  for (let triangle = 0, slot = 0; triangle < count; triangle++) {
    if (!isLamp.has(triangles[TRIANGLE_FLOATS * triangle + 3])) continue;
    covered += triangles[TRIANGLE_FLOATS * triangle + 11];
    while (slot < TABLE_WIDTH && (slot + 0.5) * share <= covered) table[4 * slot++] = triangle;
  }
  return table;
}
