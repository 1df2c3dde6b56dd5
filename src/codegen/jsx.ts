import { count } from '../scene/messages';
import { isList, isRecord } from '../scene/share';
import type { CompleteScene } from '../scene/types';
import { liveKeyOf, LONG, nameOf, numbersOf } from './literals';
import { comment, fits, joinLines, jsString, wrap, type Lines } from './text';
import { tidyScene } from './tidy';

interface Writer {
  block(start: string, value: unknown, end: string, indent: string): Lines;
  constants: Lines[];
  isAbridged(): boolean;
}

/** Writes values as JavaScript. Meshes and pixels become constants, so that the scene itself stays readable. */
function createWriter(abridge: boolean): Writer {
  const constants: Lines[] = [];
  const written = new Map<unknown, { name: string; fields: Record<string, unknown> }[]>();
  const counts = { mesh: 0, pixels: 0 };
  let abridged = false;

  function numbers(key: string, list: ArrayLike<number>): Lines {
    const cut = abridge && list.length > LONG;
    abridged ||= cut;
    const words = numbersOf(list, cut);
    const line = list.length < 40 && `  ${key}: [${words.join(' ').slice(0, -1)}],`;
    if (line && fits(line)) return line;
    return [`  ${key}: [`, wrap(words, '    '), cut && `    // ... ${count(list.length - 12)} more`, '  ],'];
  }

  function constant(noun: keyof typeof counts, value: Record<string, unknown>): string {
    // Checking copies a mesh's object but not its arrays, so those tell whether two objects share one.
    const array = value.positions ?? value.data;
    const known = written.get(array) ?? [];
    const twin = known.find(({ fields }) =>
      Object.keys({ ...fields, ...value }).every((key) => fields[key] === value[key]),
    );
    if (twin) return twin.name;
    const name = `${noun}${counts[noun]++ ? counts[noun] : ''}`;
    written.set(array, [...known, { name, fields: value }]);
    const fields = Object.entries(value).map(([key, field]) =>
      isList(field) ? numbers(key, field as ArrayLike<number>) : typeof field === 'number' && `  ${key}: ${field},`,
    );
    constants.push([`const ${name} = {`, fields, '};', '']);
    return name;
  }

  /** A value on one line; undefined if it holds a comment. */
  function inline(value: unknown): string | undefined {
    if (typeof value === 'string') {
      const cut = abridge && value.length > LONG;
      abridged ||= cut;
      return jsString(cut ? `${value.slice(0, 40)}...` : value);
    }
    if (isRecord(value) && value.type === 'mesh') return `{ type: 'mesh', ...${constant('mesh', value)} }`;
    if (isRecord(value) && isList(value.data)) return constant('pixels', value);
    if (!isRecord(value) && !isList(value)) return String(value);
    if (liveKeyOf(value)) return undefined;
    const entries = entriesOf(value);
    const parts = entries.map(([, item]) => inline(item));
    if (parts.includes(undefined)) return undefined;
    const text = parts.map((part, i) => entries[i][0] + part).join(', ');
    return isList(value) ? `[${text}]` : text ? `{ ${text} }` : '{}';
  }

  function leaveOut(start: string, value: Record<string, unknown>, key: string, indent: string): Lines {
    const instead = key === 'src' ? ' Until then, this object is a teapot.' : '';
    return [
      comment(`Code cannot hold ${nameOf(value[key])}. Give a URL in the next line.${instead}`, indent),
      `${indent}// ${start}${inline({ ...value, [key]: '...' })},`,
    ];
  }

  function block(start: string, value: unknown, end: string, indent: string): Lines {
    const live = liveKeyOf(value);
    if (live) return leaveOut(start, value as Record<string, unknown>, live, indent);
    // Code reads best a line at a time.
    if (start === 'glsl: ' && typeof value === 'string' && value.includes('\n')) {
      const lines = value.split('\n').map((line) => `${indent}  ${jsString(line)},`);
      return [`${indent}${start}[`, lines, `${indent}].join('\\n')${end}`];
    }
    const text = inline(value);
    const line = `${indent}${start}${text}${end}`;
    const opens = isList(value)
      ? typeof value[0] === 'object'
      : isRecord(value) && !/^(pixels|\{ type: 'mesh')/.test(text ?? '');
    if (text !== undefined && (fits(line) || !opens)) return line;
    const [open, close] = isList(value) ? '[]' : '{}';
    const inner = entriesOf(value as object).map(([key, item]) => block(key, item, ',', `${indent}  `));
    return [indent + start + open, inner, indent + close + end];
  }

  return { block, constants, isAbridged: (): boolean => abridged };
}

const entriesOf = (value: object): [string, unknown][] =>
  isList(value)
    ? Array.from(value, (item) => ['', item])
    : Object.entries(value).flatMap(([key, item]) => (item === undefined ? [] : [[`${key}: `, item]]));

/**
 * A module that shows the scene, valid as JavaScript and as TypeScript. With `abridge`, long lists and strings are cut
 * short, for a quick look.
 */
export function toJsx(scene: CompleteScene, abridge = false): { code: string; abridged: boolean } {
  const fields = tidyScene(scene);
  const writer = createWriter(abridge);
  const body = Object.keys(fields).length
    ? ['  return (', '    <LightingCanvas', writer.block('scene={', fields, '}', '      '), '    />', '  );']
    : '  return <LightingCanvas />;';
  const code = joinLines([
    "import { LightingCanvas } from 'react-lighting-widgets';",
    "import 'react-lighting-widgets/styles.css';",
    '',
    writer.constants,
    'export default function LitScene() {',
    body,
    '}',
  ]);
  return { code, abridged: writer.isAbridged() };
}
