import type { Work } from './work';

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The chunks, end to end. A single chunk is returned as it is. */
export function* join(chunks: Uint8Array[]): Work<Uint8Array> {
  if (chunks.length === 1) return chunks[0];
  const all = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    all.set(chunk, at);
    at += chunk.length;
    yield;
  }
  return all;
}
