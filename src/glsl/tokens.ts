import { quote, refuse } from './error';
import { MAX_SOURCE_BYTES } from './limits';

export interface Token {
  /** A `stray` is a character that GLSL does not have. It does no harm in a branch that `#if` leaves out. */
  kind: 'name' | 'keyword' | 'number' | 'sign' | 'stray';
  text: string;
  /** The author's line. What a macro expands to is on the line that uses it. */
  line: number;
  /** Whether a space or a comment comes before it. */
  spaced: boolean;
}

const BASIC_TYPE = /^(void|bool|u?int|float|[biu]?vec[2-4]|mat[2-4](x[2-4])?)$/;
export const SAMPLER_TYPE = /^([iu]?sampler(2D|3D|Cube|2DArray)|sampler(2D|Cube|2DArray)Shadow)$/;

/** With the types, the keywords of GLSL ES 3.00. Words that it only reserves are names here. */
const KEYWORDS = new Set(
  `break case centroid const continue default discard do else false flat for highp if in inout invariant layout lowp
  mediump out precision return smooth struct switch true uniform while`.split(/\s+/),
);

export const isKeyword = (word: string): boolean =>
  KEYWORDS.has(word) || BASIC_TYPE.test(word) || SAMPLER_TYPE.test(word);

/** Whether a variable may be called this. */
export const isName = (word: string): boolean => /^(?!gl_|.*__)[A-Za-z_]\w{0,199}$/.test(word) && !isKeyword(word);

export const isWord = ({ kind }: Token): boolean => kind === 'name' || kind === 'keyword';

const PIECE =
  /(\n)|([^\S\n]+|\/\/.*|\/\*[^]*?(?:\*\/|$))|([A-Za-z_]\w*)|(\.?\d(?:[eE][+-]\d|[\w.])*)|(<<=?|>>=?|\+\+|--|&&|\|\||\^\^|##|[-+*/%<>=!&|^]=?|[()[\]{}.,;:?~#])|[^]/gu;

function checkSize(source: string): void {
  // Each escape stands for one byte.
  const bytes = (): number => encodeURI(source.replace(/\p{Cs}/gu, '???')).replace(/%../g, '%').length;
  if (source.length > MAX_SOURCE_BYTES || bytes() > MAX_SOURCE_BYTES) {
    refuse(undefined, `The source is longer than the limit of ${MAX_SOURCE_BYTES / 1024} kB.`);
  }
}

/** The tokens of each line that has any. A line that ends in a backslash goes on in the next. */
export function tokenize(source: string): Token[][] {
  checkSize(source);
  let text = '';
  const starts = source.split(/\r\n?|\n/).map((line) => {
    const start = text.length;
    text += line.endsWith('\\') ? line.slice(0, -1) : `${line.replace(/[\u2028\u2029]/g, ' ')}\n`;
    return start;
  });

  const lines: Token[][] = [[]];
  let line = 0;
  let spaced = true;
  for (const { 0: piece, 1: end, 2: gap, 3: word, 4: number, 5: sign, index } of text.matchAll(PIECE)) {
    while (starts[line] <= index) line++;
    if (gap?.startsWith('/*') && !gap.slice(2).endsWith('*/')) refuse({ line }, 'This comment is never closed.');
    if (end) lines.push([]);
    else if (!gap) {
      const kind = word ? (isKeyword(word) ? 'keyword' : 'name') : number ? 'number' : sign ? 'sign' : 'stray';
      lines.at(-1)!.push({ kind, text: piece, line, spaced });
    }
    spaced = Boolean(end || gap);
  }
  return lines.filter((tokens) => tokens.length > 0);
}

const NUMBER = /^((0[xX][\da-fA-F]+|0[0-7]*|[1-9]\d*)[uU]?|((\d+\.\d*|\.\d+)([eE][+-]?\d+)?|\d+[eE][+-]?\d+)[fF]?)$/;

export function checkToken(token: Token): void {
  const { kind, text } = token;
  if (kind === 'stray' || text[0] === '#') {
    const code = text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
    refuse(token, `The character ${/\p{C}/u.test(text) ? '' : `${quote(text)} `}(U+${code}) has no meaning here.`);
  }
  if (text.length > 200) refuse(token, `${quote(text)} is longer than 200 characters.`);
  if (kind === 'number' && !NUMBER.test(text)) refuse(token, `${quote(text)} is not a number.`);
}
