import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseAst, Visitor } from 'vite';
import { root } from '../../entries.js';

/** No interface here describes a file's format, an element or anything else that comes from outside. */
const INNER =
  /^(math|reflection|glsl|lighting|geometry|textures|models.(obj|ply|stl|files)|stage|probe|codegen|renderer|marking)\b/;

const textsIn = (folder, pattern) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => ({ name, text: readFileSync(join(root, folder, name), 'utf8') }));

const wordsIn = (text) => text.match(/[a-z_$][\w$]*/gi) ?? [];

/** The members of the inner folders' classes and interfaces and of OGL's classes, and every private member. */
function members() {
  const names = [];
  for (const { name, text } of textsIn('src', /\.ts$/)) {
    const add = ({ key, accessibility }) => (INNER.test(name) || accessibility === 'private') && names.push(key.name);
    const addAll = ({ body }) => body.filter(({ key }) => key).forEach(add);
    new Visitor({ ClassBody: addAll, TSInterfaceBody: addAll }).visit(parseAst(text, { lang: 'ts' }));
  }
  const ogl = textsIn('node_modules/ogl/src/core', /^(Renderer|Program|Geometry)\.js$/);
  return [...names, ...ogl.flatMap(({ text }) => text.match(/(?<=this\.(state\.)?)\w+/g))];
}

/** The words that the browser, the package's users or a glTF file know, and those that `code` could look up by a string. */
function spoken(code) {
  const types = [
    ...textsIn('node_modules/typescript/lib', /^lib\..*\.d\.ts$/),
    ...textsIn('dist/types', /\.d\.ts$/),
    ...textsIn('src/models/gltf', /^schema\.ts$/),
  ];
  const texts = types.map(({ text }) => text.replace(/\/\*[^]*?\*\//g, ''));
  new Visitor({
    Literal: ({ raw, value }) => texts.push(typeof value === 'string' ? value : raw),
    TemplateElement: ({ value }) => texts.push(value.cooked),
  }).visit(parseAst(code));
  return new Set(texts.flatMap(wordsIn));
}

/** Matches the properties that nothing outside the bundle `code` can name, and which the minifier may so shorten. */
export function privateNames(code) {
  const taken = spoken(code);
  const names = new Set(members().filter((name) => name?.length > 2 && !taken.has(name)));
  return new RegExp(`^(${[...names].join('|')})$`);
}
