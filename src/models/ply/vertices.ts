import type { Triangles } from '../../geometry/triangles';
import type { Work } from '../../math/work';
import { MAX_MAGNITUDE } from '../../scene/limits';
import { badCoordinate } from '../faults';
import type { Job } from '../job';
import { orZero, scaleColors } from '../mesh/arrays';
import { coordinatesFor } from '../mesh/origin';
import { FLOAT, type Element } from './header';
import { alphaWatcher, colorColumnsOf, columnsOf, doubtColumns, fullColorOf, readRows } from './rows';
import { BinaryValues, type Values } from './values';

export type Vertices = Omit<Triangles, 'indices' | 'positions'> & { positions: Float32Array | Float64Array };

function copy(row: Float64Array, columns: number[], into: Float32Array, index: number): void {
  for (let k = 0; k < columns.length; k++) into[columns.length * index + k] = orZero(row[columns[k]]);
}

export function* readVertices(element: Element, values: Values, job: Job): Work<Vertices> {
  const xyz = columnsOf(element, 'x y z') ?? values.fail('the vertices have no x, y and z');
  const n = columnsOf(element, 'nx ny nz', 'normal_x normal_y normal_z');
  const st = columnsOf(element, 's t', 'u v', 'texture_u texture_v', 'texture_s texture_t');
  const rgb = colorColumnsOf(element);
  const watchAlpha = alphaWatcher(element, job);
  // These have no more digits to keep.
  const isNarrow = values instanceof BinaryValues && element.properties[xyz[0]].type === FLOAT;
  const positions = isNarrow ? new Float32Array(3 * element.count) : coordinatesFor(3 * element.count, job);
  const [normals, uvs, colors] = [n, st, rgb].map((set) => set && new Float32Array(set.length * element.count));
  const longRow = yield* readRows(element, values, (row, index) => {
    for (let k = 0; k < 3; k++) {
      const value = row[xyz[k]];
      if (!(Math.abs(value) <= MAX_MAGNITUDE)) values.fail(badCoordinate(value));
      positions[3 * index + k] = value;
    }
    if (normals) copy(row, n!, normals, index);
    if (uvs) copy(row, st!, uvs, index);
    if (colors) copy(row, rgb!, colors, index);
    watchAlpha?.(row);
  });
  if (longRow) {
    doubtColumns(longRow, element, xyz, job);
    return { positions };
  }
  if (colors) yield* scaleColors(colors, fullColorOf(element, rgb!));
  return { positions, normals, uvs, colors };
}
