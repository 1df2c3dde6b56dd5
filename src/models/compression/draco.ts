import type { Attribute, DataType, Decoder, Draco, Meaning, Mesh } from 'draco3d/draco_decoder_nodejs.js';
import { MAX_TRIANGLES } from '../../scene/limits';
import { checkSize, fail, Fault, MAX_VERTICES, TOO_MANY_TRIANGLES, TOO_MANY_VERTICES } from '../faults';
import { loadDecoder } from './wasm';

export const loadDraco = (): Promise<Draco> =>
  loadDecoder('Draco', async () => (await import('./dracoModule')).createDraco());

const DAMAGED = 'its Draco data is damaged or cut off';

/** By glTF's component types. */
const TYPES: Record<number, [DataType, bytes: number]> = {
  5120: ['DT_INT8', 1],
  5121: ['DT_UINT8', 1],
  5122: ['DT_INT16', 2],
  5123: ['DT_UINT16', 2],
  5125: ['DT_UINT32', 4],
  5126: ['DT_FLOAT32', 4],
};

/** A mesh that is still in the decoder's memory. */
export class DracoMesh {
  constructor(
    private readonly draco: Draco,
    private readonly decoder: Decoder,
    private readonly mesh: Mesh,
  ) {}

  get vertices(): number {
    return this.mesh.num_points();
  }

  get corners(): number {
    return 3 * this.mesh.num_faces();
  }

  withId(id: number): Attribute | undefined {
    const attribute = this.decoder.GetAttributeByUniqueId(this.mesh, id);
    return attribute.ptr ? attribute : undefined;
  }

  meaning(meaning: Meaning): Attribute | undefined {
    const index = this.decoder.GetAttributeId(this.mesh, this.draco[meaning]);
    return index < 0 ? undefined : this.decoder.GetAttribute(this.mesh, index);
  }

  /** The corners, as 32-bit numbers. */
  indices(): Uint8Array {
    return this.copy(4 * this.corners, (size, to) => this.decoder.GetTrianglesUInt32Array(this.mesh, size, to));
  }

  values(attribute: Attribute, componentType: number): Uint8Array {
    const [type, bytes] = TYPES[componentType];
    return this.copy(bytes * attribute.num_components() * this.vertices, (size, to) =>
      this.decoder.GetAttributeDataArrayForAllPoints(this.mesh, attribute, this.draco[type], size, to),
    );
  }

  private copy(size: number, write: (size: number, to: number) => boolean): Uint8Array {
    checkSize(size);
    const at = this.draco._malloc(size);
    if (!at || !write(size, at)) fail(DAMAGED);
    const bytes = this.draco.HEAPU8.slice(at, at + size);
    this.draco._free(at);
    return bytes;
  }
}

/** Decodes a mesh, which lasts until `read` returns. After a fault the decoder is not to be used again. */
export function decodeDraco<T>(draco: Draco, bytes: Uint8Array, read: (mesh: DracoMesh) => T): T {
  try {
    const [decoder, mesh] = [new draco.Decoder(), new draco.Mesh()];
    const status = decoder.DecodeArrayToMesh(bytes, bytes.length, mesh);
    if (!status.ok()) fail(`${DAMAGED} (${status.error_msg().replace(/\.$/, '')})`);
    if (mesh.num_faces() > MAX_TRIANGLES) fail(TOO_MANY_TRIANGLES);
    if (mesh.num_points() > MAX_VERTICES) fail(TOO_MANY_VERTICES);
    const result = read(new DracoMesh(draco, decoder, mesh));
    draco.destroy(mesh);
    draco.destroy(decoder);
    return result;
  } catch (error) {
    // Bad data can also make the decoder trap or abort.
    throw error instanceof Fault ? error : new Fault(DAMAGED, { cause: error });
  }
}
