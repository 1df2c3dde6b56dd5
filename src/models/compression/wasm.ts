import { messageOf } from '../../scene/messages';
import { fail } from '../faults';

/** The smallest valid module. */
const EMPTY = /* @__PURE__ */ Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);

/** Loads a decoder that is written in WebAssembly, or says why this page cannot run one. */
export async function loadDecoder<T>(name: string, load: () => Promise<T>): Promise<T> {
  const needs = `it uses ${name} compression, whose decoder needs WebAssembly`;
  if (typeof WebAssembly === 'undefined') fail(`${needs}, and this browser has that turned off`);
  await WebAssembly.compile(EMPTY).catch(() =>
    fail(`${needs}; add 'wasm-unsafe-eval' to script-src in the Content-Security-Policy, or export it uncompressed`),
  );
  return load().catch((error) => fail(`the ${name} decoder could not be loaded (${messageOf(error)})`));
}
