import { Accessor, Logger, WebIO, type GLTF, type JSONDocument } from '@gltf-transform/core';
import { count, quote } from '../../scene/messages';
import { decodeMeshopt, loadMeshopt, type Meshopt } from '../compression/meshopt';
import { checkUnpacked, CUT_OFF, fail, MAX_VERTICES, TOO_MANY_VERTICES, within } from '../faults';
import { referenceTo, type Reference } from '../files/folder';
import { follow } from '../files/references';
import type { Job } from '../job';
import { item, type Gltf, type Item } from './schema';

export const pathOf = (uri: string): Reference => referenceTo(uri, true);

/** A file's buffers and accessors. Each is read only if it is used, and only after its claims are checked. */
export class Data {
  private readonly buffers = new Map<number, Promise<Uint8Array>>();
  private readonly views = new Map<number, Promise<Uint8Array>>();
  private meshopt?: Promise<Meshopt>;
  private unpacked = 0;
  private readonly io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));

  constructor(
    readonly gltf: Gltf,
    private readonly binary: Uint8Array | undefined,
    private readonly job: Job,
  ) {}

  async view(index: number, place: string): Promise<Uint8Array> {
    const view = item(this.gltf, 'bufferViews', index, place);
    if (!this.views.has(index)) this.views.set(index, this.readView(view, `bufferViews[${index}]`));
    return this.views.get(index)!;
  }

  /** Makes decoded bytes an accessor of the file, and returns its number. */
  add(bytes: Uint8Array, layout: Omit<Item<'accessors'>, 'byteOffset'>): number {
    const bufferView = this.gltf.bufferViews.push({ buffer: 0, byteOffset: 0, byteLength: bytes.length }) - 1;
    this.views.set(bufferView, Promise.resolve(bytes));
    return this.gltf.accessors.push({ ...layout, bufferView, byteOffset: 0 }) - 1;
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
    else if (!sparse) fail(`${here}: it has no data`);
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

  private async readView(view: Item<'bufferViews'>, here: string): Promise<Uint8Array> {
    const packing = view.extensions?.EXT_meshopt_compression ?? view.extensions?.KHR_meshopt_compression;
    if (!packing) return this.slice(view, here);
    const decoder = await (this.meshopt ??= loadMeshopt()).catch((error: unknown) => {
      // A file may name a plain copy, for readers with no decoder.
      if (!this.gltf.buffers[view.buffer]?.uri) throw error;
    });
    if (!decoder) return this.slice(view, here);
    const packed = await this.slice(packing, here);
    await this.job.pause();
    return within(here, async () => {
      checkUnpacked((this.unpacked += packing.count * packing.byteStride));
      return decodeMeshopt(decoder, packed, packing);
    });
  }

  private async slice({ buffer, byteOffset, byteLength }: Item<'bufferViews'>, here: string): Promise<Uint8Array> {
    if (!this.buffers.has(buffer)) this.buffers.set(buffer, this.readBuffer(buffer, here));
    const bytes = await this.buffers.get(buffer)!;
    const end = byteOffset + byteLength;
    if (end > bytes.length) fail(`${here}: it ends at offset ${end}, but its buffer has ${count(bytes.length)} bytes`);
    return bytes.subarray(byteOffset, end);
  }

  private async readBuffer(index: number, place: string): Promise<Uint8Array> {
    const { uri, byteLength } = item(this.gltf, 'buffers', index, place);
    return within(`buffers[${index}]${uri && !/^data:/i.test(uri) ? `, ${quote(uri)}` : ''}`, async () => {
      const bytes = uri ? (await follow(pathOf(uri), this.job)).bytes : (this.binary ?? fail('it has no data'));
      if (bytes.length >= byteLength) return bytes;
      return fail(`offset ${bytes.length}: it should have ${count(byteLength)} bytes; ${CUT_OFF}`);
    });
  }
}
