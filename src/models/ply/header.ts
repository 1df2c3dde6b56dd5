import { count, quote } from '../../scene/messages';
import { CUT_OFF } from '../faults';
import type { Scanner } from '../scanner';

/** The number types. Each is known by its place here. */
const TYPES = ['char', 'uchar', 'short', 'ushort', 'int', 'uint', 'float', 'double', 'long', 'ulong'];
const ALIASES = ['int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32', 'float32', 'float64', 'int64', 'uint64'];
export const FLOAT = 6;
export const SIZES = [1, 1, 2, 2, 4, 4, 4, 8, 8, 8];

export interface Property {
  name: string;
  type: number;
  /** The type of a list's length, or −1 for a single number. */
  lengthType: number;
}

export interface Element {
  name: string;
  count: number;
  properties: Property[];
  /** Where it is declared. */
  at: number;
}

export interface Header {
  format: string;
  elements: Element[];
  /** MeshLab names an image in a comment. */
  images: string[];
}

function typeOf(word: string, text: Scanner): number {
  const type = Math.max(TYPES.indexOf(word), ALIASES.indexOf(word));
  return type < 0 ? text.fail(`${quote(word)} is not a PLY type${text.onLastLine() ? `; ${CUT_OFF}` : ''}`) : type;
}

/** Leaves the scanner at the first byte of the body. */
export function readHeader(text: Scanner): Header {
  const { bytes } = text;
  const header: Header = { format: '', elements: [], images: [] };
  const next = (): string => text.word().toLowerCase();
  text.advance();
  text.skipLine();
  const endsInCr = bytes[text.at] === 13 && bytes[text.at + 1] !== 10;
  for (let word; text.advance() && text.at < 2 ** 20; text.skipLine()) {
    if ((word = next()) === 'format') header.format = next();
    else if (word === 'comment' && next() === 'texturefile') header.images.push(text.rest());
    else if (word === 'element') {
      const element = { name: next(), count: text.number(), properties: [], at: text.at };
      if (!Number.isInteger(element.count) || element.count < 0) text.fail(`${element.count} is not a count`);
      header.elements.push(element);
    } else if (word === 'property') {
      const first = next();
      const lengthType = first === 'list' ? typeOf(next(), text) : -1;
      const type = typeOf(first === 'list' ? next() : first, text);
      const element = header.elements.at(-1) ?? text.fail('a property comes before any element');
      element.properties.push({ name: next(), type, lengthType });
    } else if (word === 'end_header') {
      if (!/^(ascii|binary_(little|big)_endian)$/.test(header.format)) {
        text.fail(`the format is ${quote(header.format)}, not ascii, binary_little_endian or binary_big_endian`);
      }
      text.skipLine();
      // Binary data may itself start with the byte of a line feed.
      text.at += !endsInCr && bytes[text.at] === 13 && bytes[text.at + 1] === 10 ? 2 : 1;
      checkClaims(header, text);
      return header;
    } else if (/\W/.test(word) && /format|element|property/.test(word)) {
      // Other unknown lines are comments, but skipping this one would shift every value.
      text.fail(`${quote(word)} holds a stray character, such as a no-break space; use plain spaces`);
    }
  }
  return text.fail(`"end_header" is missing; ${CUT_OFF}`);
}

/** Refuses counts that the body cannot hold, before any memory is set aside for them. */
function checkClaims({ format, elements }: Header, text: Scanner): void {
  const isText = format === 'ascii';
  let left = text.bytes.length - text.at + Number(isText);
  for (const { name, count: rows, properties, at } of elements) {
    const sizes = properties.map(({ type, lengthType }) => (isText ? 2 : SIZES[lengthType < 0 ? type : lengthType]));
    left -= rows * sizes.reduce((sum, size) => sum + size, 0);
    if (left >= 0) continue;
    const size = count(text.bytes.length);
    text.fail(`the header claims ${count(rows)} of ${quote(name)}, more than ${size} bytes can hold; ${CUT_OFF}`, at);
  }
}
