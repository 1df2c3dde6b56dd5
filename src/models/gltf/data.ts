import { Accessor, Logger, WebIO, type GLTF, type JSONDocument } from '@gltf-transform/core';
import { count, quote } from '../../scene/messages';
import { CUT_OFF, fail, Fault, MAX_VERTICES, TOO_MANY_VERTICES } from '../faults';
import { unescapeUrl } from '../files/folder';
import { follow } from '../files/references';
import type { Job } from '../job';
import { item, type Gltf } from './schema';

export const pathOf = (uri: string): string => (/^data:/i.test(uri) ? uri : unescapeUrl(uri));

/** A file's buffers and accessors. Each is read only if it is used, and only after its claims are checked. */
export class Data {
  private readonly buffers = new Map<number, Promise<Uint8Array>>();
  private readonly io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));

  constructor(
    readonly gltf: Gltf,
    private readonly binary: Uint8Array | undefined,
    private readonly job: Job,
  ) {}

  async view(index: number, place: string): Promise<Uint8Array> {
    const { buffer, byteOffset, byteLength } = item(this.gltf, 'bufferViews', index, place);
    if (!this.buffers.has(buffer)) this.buffers.set(buffer, this.readBuffer(buffer, `bufferViews[${index}]`));
    const bytes = await this.buffers.get(buffer)!;
    const end = byteOffset + byteLength;
    if (end > bytes.length) {
      fail(`bufferViews[${index}]: it ends at offset ${end}, but its buffer has ${count(bytes.length)} bytes`);
    }
    return bytes.subarray(byteOffset, end);
  }

  /** An accessor with an array of its own: unpacked, and with any sparse values put in. */
  async accessor(index: number, place: string, types: string[]): Promise<Accessor> {
    const given = item(this.gltf, 'accessors', index, place);
    const here = `accessors[${index}]`;
    if (!types.includes(given.type)) fail(`${here}: its type is ${given.type}, but ${place} needs ${types[0]}`);
    if (given.count > MAX_VERTICES) fail(`${here}: ${TOO_MANY_VERTICES}`);
    const size = Accessor.getElementSize(given.type) * Accessor.getComponentSize(given.componentType);

    // A document of this accessor alone, so that a large file is unpacked in several slices of time.
    const [buffers, bufferViews]: [GLTF.IBuffer[], GLTF.IBufferView[]] = [[], []];
    const resources: JSONDocument['resources'] = {};
    const add = async (view: number, offset: number, rows: number, rowSize: number): Promise<number> => {
      const bytes = await this.view(view, here);
      const byteStride = this.gltf.bufferViews[view].byteStride || rowSize;
      if (byteStride < rowSize || offset + byteStride * (rows - 1) + rowSize > bytes.length) {
        fail(`${here}: it claims ${count(rows)} entries, more than bufferViews[${view}] holds`);
      }
      const uri = `view-${buffers.length}`;
      resources[uri] = bytes as Uint8Array<ArrayBuffer>;
      bufferViews.push({ buffer: buffers.length, byteLength: bytes.length, byteStride });
      return buffers.push({ uri, byteLength: bytes.length }) - 1;
    };
    const accessor = { ...given };
    const { bufferView, sparse } = given;
    if (bufferView !== undefined) accessor.bufferView = await add(bufferView, given.byteOffset, given.count, size);
    else if (!sparse) fail(`${here}: it has no data; if the file is compressed (Draco), export it without that`);
    if (sparse) {
      const { indices, values, count: rows } = sparse;
      const indexSize = Accessor.getComponentSize(indices.componentType);
      accessor.sparse = {
        count: rows,
        indices: { ...indices, bufferView: await add(indices.bufferView, indices.byteOffset, rows, indexSize) },
        values: { ...values, bufferView: await add(values.bufferView, values.byteOffset, rows, size) },
      };
    }
    await this.job.pause();
    const json = { asset: { version: '2.0' }, buffers, bufferViews, accessors: [accessor] };
    return (await this.io.readJSON({ json, resources })).getRoot().listAccessors()[0];
  }

  private async readBuffer(index: number, place: string): Promise<Uint8Array> {
    const { uri, byteLength } = item(this.gltf, 'buffers', index, place);
    const here = `buffers[${index}]${uri && !/^data:/i.test(uri) ? `, ${quote(uri)}` : ''}`;
    try {
      const bytes = uri ? (await follow(pathOf(uri), this.job)).bytes : (this.binary ?? fail('it has no data'));
      if (bytes.length >= byteLength) return bytes;
      return fail(`offset ${bytes.length}: it should have ${count(byteLength)} bytes; ${CUT_OFF}`);
    } catch (error) {
      throw error instanceof Fault ? new Fault(`${here}: ${error.message}`) : error;
    }
  }
}
