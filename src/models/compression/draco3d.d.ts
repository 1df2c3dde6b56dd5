/** The part of Draco's decoder that is used. The package has no types. */
declare module 'draco3d/draco_decoder_nodejs.js' {
  export interface Attribute {
    ptr: number;
    num_components(): number;
    data_type(): number;
  }

  export interface Mesh {
    num_faces(): number;
    num_points(): number;
  }

  export interface Decoder {
    DecodeArrayToMesh(bytes: Uint8Array, length: number, mesh: Mesh): { ok(): boolean; error_msg(): string };
    GetAttributeId(mesh: Mesh, meaning: number): number;
    GetAttribute(mesh: Mesh, index: number): Attribute;
    GetAttributeByUniqueId(mesh: Mesh, id: number): Attribute;
    GetAttributeDataArrayForAllPoints(mesh: Mesh, of: Attribute, type: number, size: number, to: number): boolean;
    GetTrianglesUInt32Array(mesh: Mesh, size: number, to: number): boolean;
  }

  export type DataType = `DT_${'INT8' | 'UINT8' | 'INT16' | 'UINT16' | 'UINT32' | 'FLOAT32'}`;
  export type Meaning = 'POSITION' | 'NORMAL' | 'COLOR' | 'TEX_COORD';

  export interface Draco extends Record<DataType | Meaning, number> {
    Decoder: new () => Decoder;
    Mesh: new () => Mesh;
    HEAPU8: Uint8Array;
    _malloc(size: number): number;
    _free(pointer: number): void;
    destroy(object: Decoder | Mesh): void;
  }

  export default function create(options: {
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
  }): Promise<Draco>;
}
