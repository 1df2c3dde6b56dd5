import { count } from '../messages';
import { isList, isRecord } from '../share';

/** A scene nests eight deep at most. */
const MAX_NESTING = 32;

/** No scene within the limits has more objects and lists than this, and each costs far more memory than its text. */
const MAX_CONTAINERS = 200_000;

/**
 * JSON with each list of numbers on one line. Unlike `JSON.stringify` it writes typed arrays as lists and keeps −0.
 * With no `indent` there is no white space at all.
 */
export function writeJson(value: unknown, place: string, indent?: string): string {
  const [space, inner] = indent === undefined ? ['', undefined] : [' ', `${indent}  `];
  const block = (open: string, items: string[], close: string): string =>
    inner === undefined || !items.length
      ? open + items.join() + close
      : `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;

  if (isList(value)) {
    if (typeof value[0] !== 'number') {
      return block(
        '[',
        Array.from(value, (item, i) => writeJson(item, `${place}[${i}]`, inner)),
        ']',
      );
    }
    return `[${Array.from(value, (item) => writeJson(item, place)).join(value.length > 4 ? ',' : `,${space}`)}]`;
  }
  if (isRecord(value)) {
    const entries = Object.entries(value).map(
      ([key, item]) => `"${key}":${space}${writeJson(item, place ? `${place}.${key}` : key, inner)}`,
    );
    return block('{', entries, '}');
  }
  if (typeof value === 'object') {
    throw new Error(
      `${place}: a file, image or canvas cannot be saved in a scene; give its URL, or its data as a mesh or raw pixels.`,
    );
  }
  return Object.is(value, -0) ? '-0' : JSON.stringify(value);
}

/** One pass over the text, before the parser spends any memory on it. Returns whether every bracket is closed. */
function scan(text: string): boolean {
  let depth = 0;
  let containers = 0;
  let quoted = false;
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char === '"') quoted = !quoted;
    else if (quoted) i += Number(char === '\\');
    else if (char === ']' || char === '}') depth--;
    else if (char === '[' || char === '{') {
      if (++depth > MAX_NESTING)
        throw new Error(`scene: the text nests more than ${MAX_NESTING} deep, which no scene does.`);
      if (++containers > MAX_CONTAINERS) {
        throw new Error(`scene: the text has over ${count(MAX_CONTAINERS)} objects and lists, which no scene does.`);
      }
    }
  }
  return depth <= 0;
}

export function readJson(text: string): unknown {
  const closed = scan(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const detail = (error as Error).message.slice(0, 160);
    const position = /position (\d+)/.exec(detail);
    const line = position ? ` at line ${text.slice(0, Number(position[1])).split(/\r\n?|\n/).length}` : '';
    const problem = closed ? `is not valid JSON${line}` : `is cut off, or lacks a closing bracket or quote${line}`;
    throw new Error(`scene: the text ${problem} (${detail}).`, { cause: error });
  }
}
