import type { ModelParameter } from '../../scene/types';
import { quote, refuse } from '../error';
import { readParameter } from './parameters';
import { refuseMeasured } from './text';

export interface Sections {
  parameters: Map<string, ModelParameter>;
  /** The comments above the first section, which often credit the model. */
  notes: string[];
  /** GLSL, and the file's line for each line of it. */
  code: { text: string; line: number }[];
}

/** `#` starts a comment anywhere in the file, so "# if you like" is not a directive, but "#if A" is. */
const DIRECTIVE = /^#(if|line|pragma|error|extension|\s*(define|undef|ifn?def|elif|else|endif))\b/;

function checkKind(text: string, line: number): void {
  if (/^analytic\b/i.test(text)) return;
  if (/^(measured|merl|bparam)/i.test(text)) refuseMeasured(quote(text));
  if (/\p{Cc}|\ufffd/u.test(text.replaceAll('\t', ''))) {
    refuse(undefined, 'This is not text. Measured data cannot be read, only analytic .brdf files.');
  }
  refuse({ line }, `A .brdf file starts with the word "analytic", not ${quote(text)}.`);
}

/** Sorts a file's lines by section. Others, such as `isFunc` for importance sampling, are not needed. */
export function readSections(lines: string[]): Sections {
  const found: Sections = { parameters: new Map(), notes: [], code: [] };
  const hasSpacedIf = lines.some((text) => /^#\s+endif$/.test(text.trim()));
  let kind: string | undefined;
  let section: string | undefined;
  let isTop = true;

  lines.forEach((whole, i) => {
    const [text, line] = [whole.trim(), i + 1];
    const [, edge, name] = /^::\s*(begin|end)\b\s*(\w*)/i.exec(text.toLowerCase()) ?? [];
    const isComment = text.startsWith('#') && !DIRECTIVE.test(text) && !(hasSpacedIf && /^#\s+if\b/.test(text));
    if (section === 'shader' && !edge) {
      found.code.push({ text: isComment ? whole.replace('#', '//') : whole, line });
    } else if (!text || /^(#|\/\/)/.test(text)) {
      if (isTop && text) found.notes.push(text.replace(/^#/, '//').replace(/\\$/, ''));
    } else if (!kind) checkKind((kind = text), line);
    else if (edge) [section, isTop] = [edge === 'begin' ? name : undefined, false];
    else if (section === 'parameters') {
      const [key, parameter] = readParameter(text, line);
      if (found.parameters.has(key)) refuse({ line }, `There are two parameters called ${quote(key)}.`);
      found.parameters.set(key, parameter);
    }
  });

  if (!kind) refuse(undefined, 'The file is empty.');
  const filled = found.code.map(({ text }) => text !== '');
  if (!filled.includes(true)) refuse(undefined, 'The file has no code between "::begin shader" and "::end shader".');
  return { ...found, code: found.code.slice(filled.indexOf(true), filled.lastIndexOf(true) + 1) };
}
