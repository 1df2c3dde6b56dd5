import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseAst, Visitor } from 'vite';

const types = readFileSync(createRequire(import.meta.url).resolve('typescript/lib/lib.dom.d.ts'), 'utf8');
const interfaces = types.match(/^interface WebGL2?RenderingContextBase \{[^]*?^\}/gm).join('');

/** WebGL's specification fixes these numbers, and TypeScript's declarations list them. */
const NUMBERS = new Map([...interfaces.matchAll(/readonly (\w+): (0x\w+|\d+);/g)].map(([, ...entry]) => entry));

/** A Vite plugin that writes the number in the place of each `gl.NAME`. */
export const glConstants = {
  name: 'gl-constants',
  transform(code, id) {
    if (!/\/(src\/renderer|ogl\/src)\/.*\.[jt]s$/.test(id)) return null;
    const uses = [];
    new Visitor({
      MemberExpression({ object, property, computed, start, end }) {
        const number =
          !computed && /^(\w+\.)*gl$/.test(code.slice(object.start, object.end)) && NUMBERS.get(property.name);
        if (number) uses.push({ start, end, number });
      },
    }).visit(parseAst(code));
    return uses.reduceRight((text, { start, end, number }) => text.slice(0, start) + number + text.slice(end), code);
  },
};
