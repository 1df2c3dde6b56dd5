import { readFileSync } from 'node:fs';

/** Drops comments, indentation and blank lines. Line ends stay, since each preprocessor directive needs its own. */
export function stripGlsl(source) {
  const lines = source.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, ' ').split('\n');
  return lines.map((line) => (line.trim() ? `${line.trim()}\n` : '')).join('');
}

const closeUp = (code) =>
  code
    .replace(/\s*([{}();,=*/<>?:&|])\s*/g, '$1')
    .replace(/(?<![+-]) (?=[+-])|(?<=[+-]) (?![+-])/g, '')
    .trim();

/** Closes up all but the directives, whose spaces and line ends matter. Two signs in a row stay apart, as in `a - -b`. */
export const squeeze = (source) =>
  source
    .split(/^(#.*\n)/m)
    .map((part) => (part.startsWith('#') || !part ? part : `${closeUp(part)}\n`))
    .join('');

/** Readers see these in generated code, so they keep their layout. */
const SHOWN = /\/shaders\/(models\/|lobe)/;

/** A Vite plugin that strips every other `.glsl?raw` import. */
export const glsl = {
  name: 'strip-glsl',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith('.glsl?raw')) return null;
    const source = readFileSync(id.replace(/\?raw$/, ''), 'utf8');
    return `export default ${JSON.stringify(SHOWN.test(id) ? source.replace(/^\/\/.*\n/gm, '') : squeeze(stripGlsl(source)))};`;
  },
};
