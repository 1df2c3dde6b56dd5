import { count, quote } from '../../scene/messages';
import { CUT_OFF } from '../faults';
import { wordList, type List } from '../mesh/list';
import type { Scanner } from '../scanner';

/** One kind of index of a face's corners, counted from 1. A corner without one has 0. */
export class Indices {
  readonly list: List<Uint32Array>;
  /** An index may point ahead, so the largest is checked once the file is read. */
  private largest = 0;
  private largestAt = 0;

  constructor(
    private readonly text: Scanner,
    readonly noun: string,
    readonly values: { length: number },
    private readonly size: number,
    room: number,
  ) {
    this.list = wordList(room);
  }

  isNext(at: number): boolean {
    const byte = this.text.bytes[at];
    return byte > 35 && byte !== 47 && byte !== 92;
  }

  read(corner: number): number {
    const { text, list } = this;
    const { bytes, at: from } = text;
    const negative = bytes[from] === 45;
    const first = negative || bytes[from] === 43 ? from + 1 : from;
    let at = first;
    let index = 0;
    for (let digit; (digit = bytes[at] ^ 48) < 10; at++) index = 10 * index + digit;
    if (at === first || this.isNext(at)) {
      text.fail(`${quote(text.word())} is not a ${this.noun}'s number${text.at < bytes.length ? '' : `; ${CUT_OFF}`}`);
    }
    text.at = at;
    if (negative) {
      const known = this.values.length / this.size;
      if (index > known || !index) text.fail(`${this.noun} -${index} is out of range; ${count(known)} come before it`);
      index = known + 1 - index;
    } else if (index > this.largest) {
      this.largest = index;
      this.largestAt = at;
    } else if (!index && this.noun === 'vertex') text.fail('vertex 0 is out of range; OBJ counts from 1');
    if (list.length < corner) list.pad(corner);
    list.push(index);
    return index;
  }

  check(): void {
    const known = this.values.length / this.size;
    if (this.largest <= known) return;
    this.text.fail(`${this.noun} ${this.largest} is out of range; the file has ${count(known)}`, this.largestAt);
  }
}
