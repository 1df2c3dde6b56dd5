import { applyEdits } from './edits.js';

const EDITS = [
  // The WebAssembly is handed to it, so it has no use for Node's files, which would upset the host's bundler.
  [/globalThis\.process/g, 'void 0'],
  [/require\("node:fs"\)/g, 'null'],
  [/__(dir|file)name/g, '""'],
  [/process\.argv/g, '[]'],
  [/typeof exports\s*===?\s*"object"[^]*$/, 'export default DracoDecoderModule;'],
];

/** A Vite plugin that makes Draco's loader for Node an ES module for any host. */
export const portableDraco = {
  name: 'portable-draco',
  enforce: 'pre',
  transform: (code, id) => (id.endsWith('/draco_decoder_nodejs.js') ? applyEdits("Draco's loader", code, EDITS) : null),
};
