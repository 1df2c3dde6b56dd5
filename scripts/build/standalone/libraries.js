import colors from 'color-name';
import { applyEdits } from '../edits.js';

/** Meshopt comes in two builds of its decoder. The single file has only the one that runs everywhere. */
const MESHOPT = [
  [/WebAssembly\.validate\(detector\) \? unpack\(wasm_simd\) : /, ''],
  [/var detector = [^;]+;/, ''],
  [/useWorkers: [^}]+\},/, ''],
  [/decode(GltfBufferAsync|VertexBuffer|IndexBuffer|IndexSequence): [^]+?\n\t\t\},/g, ''],
];

/** A model's polygons have no holes. */
const EARCUT = [
  [/const hasHoles = .*/, 'const hasHoles = false;'],
  [/if \((hasHoles\) outerNode =|steiners\.size\)|indexActive\)) .*/g, ''],
  [/\(steiners\.size === 0 \|\| !steiners\.has\(p\)\) &&/, ''],
];

/** The colours' names, each followed by six hexadecimal digits in the place of three numbers. */
function packedColors() {
  const packed = Object.entries(colors).map(([name, rgb]) => name + Buffer.from(rgb).toString('hex'));
  const unpack = (entry) => [
    entry.slice(0, -6),
    entry
      .slice(-6)
      .match(/../g)
      .map((byte) => parseInt(byte, 16)),
  ];
  return `export default Object.fromEntries('${packed}'.split(',').map(${unpack}));`;
}

/** A Vite plugin that takes out what this library never calls, and a bundler cannot drop. */
export const trimLibraries = {
  name: 'trim-libraries',
  transform(code, id) {
    if (id.endsWith('/meshopt_decoder.mjs')) return applyEdits("Meshopt's decoder", code, MESHOPT);
    if (id.endsWith('/color-name/index.js')) return packedColors();
    return id.endsWith('/earcut/src/earcut.js') ? applyEdits('Earcut', code, EARCUT) : null;
  },
};
