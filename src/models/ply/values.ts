import { viewOf } from '../../math/bytes';
import { CUT_OFF, fail } from '../faults';
import type { Scanner } from '../scanner';
import { FLOAT, SIZES } from './header';

/** The body of a PLY file, one number at a time. */
export interface Values {
  /** The share that has been read. */
  share(): number;
  startRow(): void;
  /** Lets a long list go on in the next line. */
  wrap(): void;
  next(type: number): number;
  /** True if the row holds more numbers than were read. */
  endRow(): boolean;
  /** Where it has got to, for a message. */
  place(): string;
  fail(cause: string): never;
}

export class TextValues implements Values {
  constructor(private readonly text: Scanner) {}

  share(): number {
    return this.text.at / this.text.bytes.length;
  }

  startRow(): void {
    if (!this.text.advance()) this.fail(`there are fewer rows than the header claims; ${CUT_OFF}`);
  }

  wrap(): void {
    this.text.advance();
  }

  next(): number {
    return this.text.number();
  }

  endRow(): boolean {
    const { text } = this;
    const isLong = text.more() && text.bytes[text.at] !== 123;
    text.skipLine();
    return isLong;
  }

  place(): string {
    return this.text.place();
  }

  fail(cause: string): never {
    return this.text.fail(cause);
  }
}

export class BinaryValues implements Values {
  private readonly view: DataView;
  private readonly end: number;

  constructor(
    bytes: Uint8Array,
    private at: number,
    private readonly little: boolean,
  ) {
    this.view = viewOf(bytes);
    this.end = bytes.length;
  }

  share(): number {
    return this.at / this.end;
  }

  startRow(): void {}
  wrap(): void {}

  endRow(): boolean {
    return false;
  }

  place(): string {
    return `offset ${this.at}`;
  }

  next(type: number): number {
    const { view, at, little } = this;
    if (at + SIZES[type] > this.end) this.fail(`the data ends before the header says; ${CUT_OFF}`);
    this.at = at + SIZES[type];
    if (type === FLOAT) return view.getFloat32(at, little);
    if (type === 4) return view.getInt32(at, little);
    return type === 1 ? view.getUint8(at) : this.rare(type, at);
  }

  fail(cause: string): never {
    return fail(`${this.place()}: ${cause}`);
  }

  private rare(type: number, at: number): number {
    const { view, little } = this;
    if (type === 0) return view.getInt8(at);
    if (type === 2) return view.getInt16(at, little);
    if (type === 3) return view.getUint16(at, little);
    if (type === 5) return view.getUint32(at, little);
    if (type === 7) return view.getFloat64(at, little);
    return Number(type === 8 ? view.getBigInt64(at, little) : view.getBigUint64(at, little));
  }
}
