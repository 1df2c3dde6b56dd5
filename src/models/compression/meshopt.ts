import type { MeshoptDecoder } from 'meshoptimizer/decoder';
import { checkSize, fail } from '../faults';
import { loadDecoder } from './wasm';

export type Meshopt = typeof MeshoptDecoder;

/** What a buffer view says of its compressed bytes. */
export interface Packing {
  count: number;
  byteStride: number;
  mode: 'ATTRIBUTES' | 'TRIANGLES' | 'INDICES';
  filter: 'NONE' | 'OCTAHEDRAL' | 'QUATERNION' | 'EXPONENTIAL' | 'COLOR';
}

export const loadMeshopt = (): Promise<Meshopt> =>
  loadDecoder('Meshopt', async () => {
    const { MeshoptDecoder } = await import('meshoptimizer/decoder');
    await MeshoptDecoder.ready;
    return MeshoptDecoder;
  });

/** The decoder trusts its caller to keep the extension's rules, and would write out of bounds. */
function isAllowed({ count, byteStride, mode, filter }: Packing): boolean {
  if (mode === 'TRIANGLES' && count % 3) return false;
  if (mode !== 'ATTRIBUTES') return filter === 'NONE' && (byteStride === 2 || byteStride === 4);
  if (filter === 'QUATERNION') return byteStride === 8;
  if (filter === 'OCTAHEDRAL' || filter === 'COLOR') return byteStride === 4 || byteStride === 8;
  return byteStride > 0 && byteStride <= 256 && byteStride % 4 === 0;
}

export function decodeMeshopt(decoder: Meshopt, packed: Uint8Array, packing: Packing): Uint8Array {
  const { count, byteStride, mode, filter } = packing;
  if (!isAllowed(packing)) fail(`Meshopt has no ${mode} of ${count} × ${byteStride} bytes with the filter ${filter}`);
  checkSize(count * byteStride);
  const bytes = new Uint8Array(count * byteStride);
  try {
    decoder.decodeGltfBuffer(bytes, count, byteStride, packed, mode, filter);
  } catch {
    fail('its Meshopt data is damaged or cut off');
  }
  return bytes;
}
