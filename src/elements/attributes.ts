import { messageOf, quote } from '../scene/messages';

/**
 * How an attribute's text becomes a prop. `json` takes an empty attribute as true, `word` is JSON or else a bare word
 * such as `gold`, and `scene` is JSON or a link. An `event` has no attribute.
 */
export type Kind = 'text' | 'json' | 'word' | 'scene' | 'event';

/** `pixelRatio` gives `pixel-ratio`. */
export const kebab = (prop: string): string => prop.replace(/\B[A-Z]/g, '-$&').toLowerCase();

const isNumber = (text: string): boolean => text !== '' && Number.isFinite(Number(text));

function readJson(name: string, text: string): unknown {
  // HTML writes a switch as `play` or `play="play"`, and a number also as `.5`.
  if (!text || text === name) return true;
  try {
    return JSON.parse(text);
  } catch (cause) {
    if (isNumber(text)) return Number(text);
    // Some engines quote the text again.
    const advice = /^[[{]+$/.test(text)
      ? `put single quotes around the attribute, as in ${name}='{"a": 1}'`
      : messageOf(cause).replace(/, (\.{3})?"[^]* is not valid JSON$/, '');
    throw new Error(`${name}: ${quote(text)} is not valid JSON; ${advice}.`, { cause });
  }
}

/** The value that a text stands for, or a promise of it. Throws an error that names the attribute. */
export function readAttribute(name: string, kind: Kind, given: string): unknown {
  if (kind === 'text') return given;
  const text = given.trim();
  if (kind === 'json' || /^[[{"]/.test(text)) return readJson(name, text);
  if (kind === 'word') return /^(true|false)$/.test(text) || isNumber(text) ? readJson(name, text) : text;
  // The Studio copies a whole address.
  const link = /[#?&][^#?&=]+=(lw\d+\.[^&]*)/.exec(text)?.[1] ?? text;
  return import('../scene/saving').then(({ parseScene }) => parseScene(link));
}
