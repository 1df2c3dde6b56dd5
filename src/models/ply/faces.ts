import type { Work } from '../../math/work';
import { MAX_TRIANGLES } from '../../scene/limits';
import { count } from '../../scene/messages';
import { TOO_MANY_TRIANGLES } from '../faults';
import type { Job } from '../job';
import { orZero, scaleColors } from '../mesh/arrays';
import { floatList, wordList, type List } from '../mesh/list';
import type { Element } from './header';
import { alphaWatcher, colorColumnsOf, doubtColumns, fullColorOf, readRows, type ListReader } from './rows';
import type { Values } from './values';

/** The polygons of a file's `face` and `tristrips` elements. */
export class Faces {
  readonly corners: List<Uint32Array>;
  readonly sizes: List<Uint32Array>;
  /** For each corner, where faces carry them. */
  readonly uvs = floatList();
  readonly colors = floatList();
  /** Whether those two may have been read from the wrong columns. */
  isInDoubt = false;

  constructor(
    private readonly values: Values,
    private readonly vertices: number,
    expected: number,
    private readonly job: Job,
  ) {
    this.corners = wordList(3 * expected);
    this.sizes = wordList(expected);
  }

  *read(element: Element): Work<void> {
    const { values, corners, uvs, colors } = this;
    const lists = element.properties.filter(({ lengthType }) => lengthType >= 0);
    const indices = lists.find(({ name }) => /^vertex_ind(ex|ices)$/.test(name)) ?? lists[0];
    if (!indices) values.fail('the faces have no list of vertex_indices');
    const readers = element.properties.map((property): ListReader | undefined => {
      if (property === indices) {
        return element.name === 'face'
          ? ({ type }, length) => this.readPolygon(type, length)
          : ({ type }, length) => this.readStrips(type, length);
      }
      if (property.name !== 'texcoord') return undefined;
      return ({ type }, length) => {
        for (let k = 0; k < length; k++) uvs.push(orZero(values.next(type)));
      };
    });
    const rgb = colorColumnsOf(element);
    const watchAlpha = alphaWatcher(element, this.job);
    const firstColor = 3 * corners.length;
    if (rgb) while (colors.length < firstColor) colors.push(1);
    const finishRow = (row: Float64Array): void => {
      if (uvs.length) uvs.pad(2 * corners.length);
      while (rgb && colors.length < 3 * corners.length) colors.push(row[rgb[colors.length % 3]]);
      watchAlpha?.(row);
    };
    const longRow = yield* readRows(element, values, rgb || lists.length > 1 ? finishRow : undefined, readers);
    if (longRow) {
      doubtColumns(longRow, element, [element.properties.indexOf(indices)], this.job);
      this.isInDoubt = true;
    } else if (rgb) yield* scaleColors(colors.view().subarray(firstColor), fullColorOf(element, rgb));
  }

  private check(index: number): number {
    if (index >>> 0 === index && index < this.vertices) return index;
    return this.values.fail(`vertex ${index} is out of range; the file has ${count(this.vertices)}, counted from 0`);
  }

  private checkRoom(triangles: number): void {
    if (this.corners.length - 2 * this.sizes.length + triangles > MAX_TRIANGLES) this.values.fail(TOO_MANY_TRIANGLES);
  }

  private readPolygon(type: number, length: number): void {
    const { values, corners } = this;
    this.checkRoom(length - 2);
    for (let k = 0; k < length; k++) corners.push(this.check(values.next(type)));
    if (length >= 3) return this.sizes.push(length);
    corners.length -= length;
    this.job.warn('faces with fewer than 3 corners are left out');
  }

  /** −1 starts a new strip, and every other triangle of a strip is wound backwards. */
  private readStrips(type: number, length: number): void {
    const { values, corners } = this;
    for (let k = 0, run = 0, a = 0, b = 0; k < length; k++) {
      values.wrap();
      const c = values.next(type);
      run = c === -1 || c === 2 ** 32 - 1 ? 0 : run + 1;
      if (run) this.check(c);
      if (run >= 3 && a !== b && b !== c && a !== c) {
        this.checkRoom(1);
        corners.push(run % 2 ? a : b);
        corners.push(run % 2 ? b : a);
        corners.push(c);
        this.sizes.push(3);
      }
      a = b;
      b = c;
    }
  }
}
