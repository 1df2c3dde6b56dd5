const WIDTH = 80;

export const escapeAll = (text: string): string =>
  text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

// Line ends and unseen characters; "<" for a page's </script>; both ends of a block comment; C's trigraphs.
const UNSAFE = /[\p{C}\p{Zl}\p{Zp}<]|\*(?=\/)|\/(?=\*)|\?(?=\?)/gu;

/** Anyone's text as a JavaScript string. */
export const jsString = (text: string): string => `'${text.replace(/['\\]/g, '\\$&').replace(UNSAFE, escapeAll)}'`;

/**
 * Anyone's text, for a comment in any of the languages. A backslash at a line's end would join the next line to the
 * comment in C and GLSL, and compilers take orders such as `@jsx` from comments.
 */
export function mention(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 57)}...` : text;
  return `"${short.replace(/["\\@]/g, escapeAll).replace(UNSAFE, escapeAll)}"`;
}

/** The ids of some lights or objects, for a comment. */
export function mentionAll(things: readonly { id: string }[]): string {
  const more = things.length > 4 ? ` and ${things.length - 3} more` : '';
  return (more ? things.slice(0, 3) : things).map(({ id }) => mention(id)).join(', ') + more;
}

/** Joins words into lines that fit the page. */
export function wrap(words: readonly string[], first: string, rest = first): string[] {
  const lines: string[] = [];
  let line = '';
  for (const word of words) {
    if (line && line.length + 1 + word.length > WIDTH) {
      lines.push(line);
      line = '';
    }
    line += (line ? ' ' : lines.length ? rest : first) + word;
  }
  return line ? [...lines, line] : lines;
}

export const fits = (line: string): boolean => line.length <= WIDTH;

export const comment = (text: string, indent = ''): string[] => wrap(text.split(' '), `${indent}// `);

/** A titled list in a comment, or nothing if no item applies. */
export function commentList(title: string, items: readonly (string | false)[]): string[] {
  const lines = items.flatMap((item) => (item ? wrap(item.split(' '), '//   - ', '//     ') : []));
  return lines.length ? ['//', `// ${title}`, ...lines] : [];
}

/** A literal that C and GLSL both read as floating point, with the digits that 32 bits can hold. */
export function float(value: number): string {
  const text = String(Math.abs(value) < 1e-30 ? 0 : Number(value.toPrecision(7)));
  return /[.e]/.test(text) ? text : `${text}.0`;
}

export const floats = (values: readonly number[]): string => values.map(float).join(', ');

/** Code in pieces. A piece that does not apply is `false`. */
export type Lines = string | false | readonly Lines[];

export const joinLines = (lines: Lines): string =>
  typeof lines === 'string'
    ? `${lines}\n`
    : lines
      ? lines.reduce<string>((text, piece) => text + joinLines(piece), '')
      : '';
