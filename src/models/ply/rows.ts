import type { Work } from '../../math/work';
import { quote } from '../../scene/messages';
import { fail } from '../faults';
import type { Job } from '../job';
import type { Element, Property } from './header';
import type { Values } from './values';

export type ListReader = (property: Property, length: number) => void;

/**
 * Reads an element. Each row's single numbers go into `row`, by property, before `visit` is called. Returns the place
 * of the first row that is longer than the header declares, if there is one.
 */
export function* readRows(
  { count, properties }: Element,
  values: Values,
  visit?: (row: Float64Array, index: number) => void,
  readers: (ListReader | undefined)[] = [],
): Work<string | undefined> {
  const row = new Float64Array(properties.length);
  let longRow: string | undefined;
  const readSlice = (from: number, to: number): void => {
    for (let index = from; index < to; index++) {
      values.startRow();
      for (let i = 0; i < properties.length; i++) {
        const { type, lengthType } = properties[i];
        if (lengthType < 0) {
          row[i] = values.next(type);
          continue;
        }
        const length = values.next(lengthType);
        if (length >>> 0 !== length) values.fail(`a list cannot have ${length} entries`);
        const read = readers[i];
        if (read) read(properties[i], length);
        else for (let k = 0; k < length; k++) values.next(type);
      }
      visit?.(row, index);
      if (values.endRow()) longRow ??= values.place();
    }
  };
  const slice = Math.ceil(16384 / (properties.length + 3));
  for (let from = 0; from < count && properties.length; from += slice) {
    readSlice(from, Math.min(count, from + slice));
    yield 0.9 * values.share();
  }
  return longRow;
}

/**
 * Nothing tells where in a long row the undeclared numbers are. Every exporter starts with the shape, so `shape` is
 * trusted if its columns come first, and no others are.
 */
export function doubtColumns(place: string, { properties }: Element, shape: number[], job: Job): void {
  const cause = `${place}: the row has more numbers than the header declares`;
  if (Math.max(...shape) >= shape.length) fail(cause);
  const names = properties.slice(shape.length).map(({ name }) => quote(name));
  const doubted = names.length ? `, and so are the columns in doubt: ${names.slice(0, 12).join(', ')}` : '';
  job.warn(`${cause}; they are left out${doubted}`);
}

/** Returns what looks at each row, and warns if it is see-through. Undefined for an element with no alpha. */
export function alphaWatcher(element: Element, job: Job): ((row: Float64Array) => void) | undefined {
  const columns = columnsOf(element, 'alpha', 'diffuse_alpha', 'opacity');
  if (!columns) return undefined;
  const full = fullColorOf(element, columns) ?? 1;
  return (row) => {
    if (row[columns[0]] < full) job.warn('the alpha of its colours is left out');
  };
}

/** The properties with one of these sets of names, or undefined if no set is whole. */
export function columnsOf({ properties }: Element, ...sets: string[]): number[] | undefined {
  const find = (wanted: string): number =>
    properties.findIndex(({ name, lengthType }) => name === wanted && lengthType < 0);
  return sets.map((set) => set.split(' ').map(find)).find((columns) => !columns.includes(-1));
}

export const colorColumnsOf = (element: Element): number[] | undefined =>
  columnsOf(element, 'red green blue', 'diffuse_red diffuse_green diffuse_blue', 'r g b');

/** The value of a full colour channel, by type. For the wider types only the values can tell. */
export const fullColorOf = ({ properties }: Element, [red]: number[]): number | undefined =>
  [127, 255, undefined, 65535][properties[red].type];
