import { count, quote } from '../../scene/messages';
import { decodeMeshopt, loadMeshopt, type Meshopt } from '../compression/meshopt';
import { checkUnpacked, CUT_OFF, fail, MAX_VERTICES, TOO_MANY_VERTICES, within } from '../faults';
import { referenceTo, type Reference } from '../files/folder';
import { follow } from '../files/references';
import type { Job } from '../job';
import { accessorOf, bytesIn, fill, replace, SIZES, type Accessor, type ComponentType } from './accessors';
import { BinaryChunk } from './binaryChunk';
import { item, packingOf, type Gltf, type Item, type Stretch } from './schema';

/** Where some entries start. */
type Source = Pick<Item<'accessors'>, 'bufferView' | 'byteOffset'>;

export const pathOf = (uri: string): Reference => referenceTo(uri, true);

/** A file's buffers and accessors. Each is read only if it is used, and only after its claims are checked. */
export class Data {
  private readonly buffers = new Map<number, Promise<Uint8Array | BinaryChunk>>();
  private readonly views = new Map<number, Promise<Uint8Array>>();
  private meshopt?: Promise<Meshopt>;
  private unpacked = 0;

  constructor(
    readonly gltf: Gltf,
    private readonly binary: BinaryChunk | undefined,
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
    const { bufferView, sparse, componentType } = given;
    if (bufferView === undefined && !sparse) fail(`${here}: it has no data`);
    const size = SIZES[given.type];

    const read = async (from: Source, type: ComponentType, rows: number, length: number): Promise<Accessor> => {
      const make = (memory?: ArrayBuffer): Accessor => accessorOf(type, rows, length, !!given.normalized, memory);
      if (from.bufferView === undefined) return make();
      const bytes = await this.view(from.bufferView, here);
      const width = length * bytesIn(type);
      const stride = this.gltf.bufferViews[from.bufferView].byteStride || width;
      if (stride < width || from.byteOffset + stride * (rows - 1) + width > bytes.length) {
        fail(`${here}: it claims ${count(rows)} entries, more than bufferViews[${from.bufferView}] holds`);
      }
      const memory = width * rows === bytes.length && this.take(from.bufferView);
      if (memory) return make(memory);
      await this.job.pause();
      const entries = make();
      await this.job.run(fill(entries, bytes.subarray(from.byteOffset), stride));
      return entries;
    };
    const accessor = await read(given, componentType, given.count, size);
    if (sparse) {
      const places = await read(sparse.indices, sparse.indices.componentType, sparse.count, 1);
      await this.job.run(replace(accessor, places, await read(sparse.values, componentType, sparse.count, size)));
    }
    return accessor;
  }

  /** A view's own memory, if the file can spare it. */
  private take(index: number): ArrayBuffer | undefined {
    const memory = this.binary?.give(this.gltf.bufferViews[index]);
    if (memory) this.views.delete(index);
    return memory;
  }

  private async readView(view: Item<'bufferViews'>, here: string): Promise<Uint8Array> {
    const packing = packingOf(view);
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

  private async slice(stretch: Stretch, here: string): Promise<Uint8Array> {
    const { buffer, byteOffset, byteLength } = stretch;
    if (!this.buffers.has(buffer)) this.buffers.set(buffer, this.readBuffer(buffer, here));
    const bytes = await this.buffers.get(buffer)!;
    const end = byteOffset + byteLength;
    if (end > bytes.length) fail(`${here}: it ends at offset ${end}, but its buffer has ${count(bytes.length)} bytes`);
    return bytes instanceof BinaryChunk ? bytes.bytesIn(stretch) : bytes.subarray(byteOffset, end);
  }

  private async readBuffer(index: number, place: string): Promise<Uint8Array | BinaryChunk> {
    const { uri, byteLength } = item(this.gltf, 'buffers', index, place);
    return within(`buffers[${index}]${uri && !/^data:/i.test(uri) ? `, ${quote(uri)}` : ''}`, async () => {
      const bytes = uri ? (await follow(pathOf(uri), this.job)).bytes : (this.binary ?? fail('it has no data'));
      if (bytes.length >= byteLength) return bytes;
      return fail(`offset ${bytes.length}: it should have ${count(byteLength)} bytes; ${CUT_OFF}`);
    });
  }
}
