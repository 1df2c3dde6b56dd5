import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { importFrom } from '../commands.js';

const TAGS =
  'html, body, div, span, label, pre, code, b, var, sup, canvas, svg, progress, input, select, option, button';

/** In the manner of the resets that list every element. */
const zeroing = `${TAGS} { margin: 0; padding: 0; border: 0; font: inherit; vertical-align: baseline }
  *, ::before, ::after { box-sizing: border-box }
  svg, canvas { display: block; max-width: 100%; height: auto }
  button, input, select { all: unset }`;

const unsetting = '*:where(:not(html, head, head *, canvas, svg, svg *, math, math *)) { all: unset; display: revert }';

/** Sets what the library never declares, as stylesheets with no classes do. */
const opinionated = `
  label, span, button, select, input, code, pre, var, b {
    margin: 3px; padding: 5px; min-width: 40px; min-height: 30px; outline: 1px solid; box-shadow: 0 0 3px;
    text-transform: uppercase; text-decoration: underline; letter-spacing: 2px; font-weight: 800; background: pink;
  }
  main section div label input, main section div button { width: 100%; opacity: 0.6; border: 3px dotted }
  label, input { float: left }
  svg, path, text { fill: red; stroke-dasharray: 2; overflow: hidden }
  span::before, button::after { content: '*' }`;

/** The text of each stylesheet that the widgets must withstand, by name. */
export async function hostSheets(folder, utilities) {
  const load = async (id) => (await importFrom(folder, id)).default;
  const [postcss, tailwind3, { compile }] = await Promise.all(
    ['postcss', 'tailwindcss-3', '@tailwindcss/node'].map(load),
  );
  const three = postcss(tailwind3({ content: [{ raw: utilities.join(' ') }] }));
  const four = await compile("@import 'tailwindcss';", { base: folder, onDependency() {} });
  return {
    'Bootstrap 5': readFileSync(join(folder, 'node_modules/bootstrap/dist/css/bootstrap.css'), 'utf8'),
    'Tailwind 3': (await three.process('@tailwind base; @tailwind utilities;', { from: undefined })).css,
    'Tailwind 4': four.build(utilities),
    'a zeroing reset': zeroing,
    'a zeroing reset in a layer': `@layer reset { ${zeroing} }`,
    'all unset': unsetting,
    'opinionated elements': opinionated,
  };
}
