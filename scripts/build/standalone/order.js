import { root } from '../../entries.js';

/** Kinds of module that share words, in an order found by measuring. Preact is first, since it sets itself up. */
const KINDS = [
  /preact/,
  /fflate/,
  /earcut/,
  /^src\/geometry/,
  /color-name/,
  /^src\/reflection/,
  /^shaders/,
  /glsl-parser/,
  /^src\/glsl/,
  /^src\/scene/,
  /^src\/textures/,
  /^src\/models/,
  /^src\/stage/,
  /^src\/renderer/,
  /^src\/probe/,
  /^src\/codegen/,
  /^src\/marking/,
  /labels/,
  /^src\/components.*\.ts$/,
  /^src\/components/,
  /^src\/elements/,
];

/**
 * A Vite plugin that puts like modules side by side, since gzip finds repeats only within 32 kB. It has the entry import
 * `ids` kind by kind, so each module still runs after all that it imports.
 */
export function likeBesideLike(entry, ids) {
  const sorted = new Set(KINDS.flatMap((kind) => ids.filter((id) => kind.test(id.slice(root.length + 1)))));
  const imports = [...sorted].map((id) => `import ${JSON.stringify(id)};`).join('');
  return { name: 'like-beside-like', transform: (code, id) => (id.endsWith(entry) ? imports + code : null) };
}
