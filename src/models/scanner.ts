import { MAX_MAGNITUDE } from '../scene/limits';
import { quote } from '../scene/messages';
import { badCoordinate, CUT_OFF, fail } from './faults';
import { decodeText } from '../scene/saving/text';

const LF = 10;
const CR = 13;
const HASH = 35;
const BACKSLASH = 92;
const POWERS = /* @__PURE__ */ Float64Array.from({ length: 23 }, (_, i) => Number(`1e${i}`));

/** How C libraries print what is not a number. */
const NOT_FINITE = /^[+-]?(nan|inf|1\.#[a-z])/i;

/**
 * Reads words and numbers straight from bytes. Lines end in LF, CRLF or CR, and a backslash continues one.
 * Past the end a byte is `undefined`, which fails every comparison, and `byte ^ 48` is below 10 only for a digit.
 */
export class Scanner {
  at = 0;

  constructor(readonly bytes: Uint8Array) {}

  /** Lines are counted only when a message needs one. */
  place(at = this.at): string {
    const { bytes } = this;
    let line = 1;
    for (let i = 0; i < at; i++) if (bytes[i] === LF || (bytes[i] === CR && bytes[i + 1] !== LF)) line++;
    return `line ${line}`;
  }

  fail(cause: string, at = this.at): never {
    return fail(`${this.place(at)}: ${cause}`);
  }

  /** Goes to the next word, on any line. False at the end of the file. */
  advance(): boolean {
    const { bytes } = this;
    let { at } = this;
    while (bytes[at] <= 32) at++;
    this.at = at;
    return at < bytes.length;
  }

  /** Goes to the next word of this line. False if there is none, or only a comment. */
  more(): boolean {
    const { bytes } = this;
    for (let { at } = this; ; at++) {
      const byte = bytes[at];
      if (byte === 32) continue;
      if (byte === BACKSLASH && this.continuation(at)) at = this.continuation(at);
      else if (!(byte < 32) || byte === LF || byte === CR) {
        this.at = at;
        return byte > 32 && byte !== HASH;
      }
    }
  }

  /** The last byte of the line break that the backslash at `at` escapes, or 0 if it escapes none. */
  private continuation(at: number): number {
    const { bytes } = this;
    do at++;
    while (bytes[at] === 32 || bytes[at] === 9);
    if (bytes[at] === CR) return bytes[at + 1] === LF ? at + 1 : at;
    return bytes[at] === LF ? at : 0;
  }

  skipLine(): void {
    const { bytes } = this;
    let { at } = this;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    this.at = at;
  }

  /** True if nothing but space follows this line. It leaves the place as it is. */
  onLastLine(): boolean {
    const { at } = this;
    this.skipLine();
    const isLast = !this.advance();
    this.at = at;
    return isLast;
  }

  /** Passes `word`, given in lower case, if it is next in any case. */
  take(word: string): boolean {
    const { bytes, at } = this;
    for (let i = 0; i < word.length; i++) if ((bytes[at + i] | 32) !== (word.charCodeAt(i) | 32)) return false;
    if (bytes[at + word.length] > 32) return false;
    this.at += word.length;
    return true;
  }

  skipWord(): void {
    const { bytes } = this;
    let { at } = this;
    while (bytes[at] > 32) at++;
    this.at = at;
  }

  word(): string {
    this.more();
    const from = this.at;
    this.skipWord();
    return decodeText(this.bytes.subarray(from, Math.min(this.at, from + 400)));
  }

  /** The rest of the line, which may hold spaces and `#`. */
  rest(): string {
    const pieces: string[] = [];
    for (;;) {
      this.more();
      const from = this.at;
      this.skipLine();
      const text = decodeText(this.bytes.subarray(from, Math.min(this.at, from + 4096))).trim();
      if (!text.endsWith('\\') || !this.continuation(this.at - 1)) return [...pieces, text].join(' ').trim();
      pieces.push(text.slice(0, -1).trim());
      this.at = this.continuation(this.at - 1) + 1;
    }
  }

  /** The next number of this line, which may be NaN. */
  number(): number {
    const { bytes } = this;
    let at = this.at + 1;
    // One space and then the number is by far the commonest case.
    if (bytes[at - 1] !== 32 || !(bytes[at] > HASH && bytes[at] < 58)) {
      if (!this.more()) this.missing('a number');
      at = this.at;
    }
    const from = at;
    const negative = bytes[at] === 45;
    if (negative) at++;
    const first = at;
    let value = 0;
    let digit;
    let power = 0;
    for (; (digit = bytes[at] ^ 48) < 10; at++) value = 10 * value + digit;
    let digits = at - first;
    if (bytes[at] === 46) {
      for (at++; (digit = bytes[at] ^ 48) < 10; at++, power--) value = 10 * value + digit;
      digits -= power;
    }
    if ((bytes[at] | 32) === 101) {
      const sign = bytes[++at] === 45 ? -1 : 1;
      if (bytes[at] === 45 || bytes[at] === 43) at++;
      if ((bytes[at] ^ 48) > 9) return this.rareNumber(from);
      let exponent = 0;
      for (; (digit = bytes[at] ^ 48) < 10; at++) exponent = 10 * exponent + digit;
      power += sign * exponent;
    }
    if (bytes[at] > 32 || !digits || power < -22 || power > 22) return this.rareNumber(from);
    this.at = at;
    value = power < 0 ? value / POWERS[-power] : value * POWERS[power];
    return negative ? 0 - value : value;
  }

  coordinate(): number {
    const value = this.number();
    return Math.abs(value) <= MAX_MAGNITUDE ? value : this.fail(badCoordinate(value));
  }

  missing(what: string): never {
    return this.fail(`${what} is missing${this.onLastLine() ? `; ${CUT_OFF}` : ''}`);
  }

  private rareNumber(from: number): number {
    this.at = from;
    const word = this.word();
    if (NOT_FINITE.test(word)) return NaN;
    const [text] = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?(?=$|#|\\$)/i.exec(word) ?? [];
    if (text) {
      this.at = from + text.length;
      return Number(text);
    }
    if (/^[+-]?[\d.]*,\d+(e[+-]?\d+)?$/i.test(word)) {
      this.fail(`${quote(word)} has a decimal comma; export the file with decimal points`);
    }
    return this.fail(`${quote(word)} is not a number${this.at < this.bytes.length ? '' : `; ${CUT_OFF}`}`);
  }
}
