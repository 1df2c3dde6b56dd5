import create, { type Draco } from 'draco3d/draco_decoder_nodejs.js';
// As a data URL, the code goes wherever a bundler puts this file, with nothing to copy or to fetch.
import wasm from 'draco3d/draco_decoder.wasm?url&inline';
import { finish } from '../../math/work';
import { readDataUrl } from '../files/dataUrl';

let compiled: Promise<WebAssembly.Module> | undefined;

/** A decoder with memory of its own, which goes when it does. WebAssembly's memory never shrinks. */
export async function createDraco(): Promise<Draco> {
  const module = await (compiled ??= WebAssembly.compile(finish(readDataUrl(wasm)) as Uint8Array<ArrayBuffer>));
  return new Promise((resolve, reject) => {
    create({
      instantiateWasm: (imports, done) => void WebAssembly.instantiate(module, imports).then(done).catch(reject),
    }).then(resolve, reject);
  });
}
