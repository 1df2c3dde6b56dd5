import { count } from '../scene/messages';
import { isList, isRecord } from '../scene/share';
import type { CompleteScene } from '../scene/types';
import { liveKeyOf, LONG, nameOf, numbersOf } from './literals';
import { escapeAll, fits, joinLines, wrap, type Lines } from './text';
import { tidyScene } from './tidy';

// What would end an attribute or a comment, or start a tag, an entity or a site generator's template; unseen characters.
const UNSAFE = /['&<>\p{C}\p{Zl}\p{Zp}]|\{(?=[{%#])/gu;

const escape = (text: string): string => text.replace(UNSAFE, escapeAll);

/** A page that shows the scene in an `<lw-canvas>`. With `abridge`, long lists and strings are cut short. */
export function toHtml(scene: CompleteScene, abridge = false): { code: string; abridged: boolean } {
  const notes = new Set<string>();
  let abridged = false;

  function isCut({ length }: ArrayLike<unknown>): boolean {
    abridged ||= abridge && length > LONG;
    return abridge && length > LONG;
  }

  function isKept(item: unknown): boolean {
    const key = liveKeyOf(item);
    if (!key) return item !== undefined;
    const instead = key === 'src' ? 'its object is a teapot' : 'it is left out';
    notes.add(`HTML cannot hold ${nameOf((item as Record<string, unknown>)[key])}; ${instead} until you give a URL.`);
    return false;
  }

  /** JSON, on one line if that fits. */
  function block(start: string, value: unknown, end: string, indent: string): string[] {
    const head = indent + start;
    if (typeof value === 'string') {
      return [head + escape(JSON.stringify(isCut(value) ? `${value.slice(0, 40)}...` : value)) + end];
    }
    if (!isRecord(value) && !isList(value)) return [head + String(value) + end];
    const [open, close] = isList(value) ? '[]' : '{}';
    const inner = `${indent}  `;
    let lines: string[];
    if (isList(value) && typeof value[0] === 'number') {
      const cut = isCut(value);
      const words = numbersOf(value as ArrayLike<number>, cut);
      words.push(cut ? `... ${count(value.length - words.length)} more` : words.pop()!.slice(0, -1));
      lines = wrap(words, inner);
    } else {
      const entries = Object.entries(value).filter(([, item]) => isKept(item));
      lines = entries.flatMap(([key, item], i) =>
        block(isList(value) ? '' : `${escape(JSON.stringify(key))}: `, item, i < entries.length - 1 ? ',' : '', inner),
      );
    }
    const gap = isList(value) || !lines.length ? '' : ' ';
    const joined = lines.slice(0, 20).map((line) => line.trim());
    const line = head + open + gap + joined.join(' ') + gap + close + end;
    return lines.length <= 20 && fits(line) ? [line] : [head + open, ...lines, indent + close + end];
  }

  const fields = tidyScene(scene);
  // No line starts with the ">", which Markdown would take for a quotation.
  const element: Lines = Object.keys(fields).length
    ? ['<lw-canvas', block("scene='", fields, "'></lw-canvas>", '  ')]
    : '<lw-canvas></lw-canvas>';
  const code = joinLines([
    '<!doctype html>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width">',
    '<title>A lit scene</title>',
    '',
    '<!-- Copy this file from dist/ in react-lighting-widgets. -->',
    '<script src="standalone.js"></script>',
    '',
    [...notes].map((note) => `<!-- ${escape(note)} -->`),
    element,
  ]);
  return { code, abridged };
}
