// Compresses a mesh, { positions, normals, uvs, indices }, with the formats' own encoders. For Node only.
import draco3d from 'draco3d';
import { zipSync } from 'fflate';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { concat, glbOf, gltfOf, ring } from './model-files.js';

const draco = await draco3d.createEncoderModule({});
await MeshoptEncoder.ready;

const bytesOf = ({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength);
const padded = (bytes) => concat(bytes, new Uint8Array(-bytes.length & 3));

/** A .drc file, whose attributes are numbered in the order of the mesh's. `colors` are bytes. */
export function drcOf({ positions, normals, uvs, colors, indices }) {
  const [builder, mesh, encoder] = [new draco.MeshBuilder(), new draco.Mesh(), new draco.Encoder()];
  const count = positions.length / 3;
  builder.AddFacesToMesh(mesh, indices.length / 3, indices);
  builder.AddFloatAttribute(mesh, draco.POSITION, count, 3, positions);
  builder.AddFloatAttribute(mesh, draco.NORMAL, count, 3, normals);
  builder.AddFloatAttribute(mesh, draco.TEX_COORD, count, 2, uvs);
  if (colors) builder.AddUInt8Attribute(mesh, draco.COLOR, count, 4, colors);
  for (const meaning of [draco.POSITION, draco.NORMAL, draco.TEX_COORD]) encoder.SetAttributeQuantization(meaning, 14);
  const out = new draco.DracoInt8Array();
  return Uint8Array.from({ length: encoder.EncodeMeshToDracoBuffer(mesh, out) }, (_, i) => out.GetValue(i));
}

export function dracoGltfOf(mesh) {
  const { json } = gltfOf(mesh);
  const drc = drcOf(mesh);
  const [primitive] = json.meshes[0].primitives;
  primitive.extensions = { KHR_draco_mesh_compression: { bufferView: 0, attributes: { ...primitive.attributes } } };
  for (const accessor of json.accessors) delete accessor.bufferView;
  json.bufferViews = [{ buffer: 0, byteLength: drc.length }];
  json.buffers = [{ byteLength: drc.length }];
  json.extensionsUsed = json.extensionsRequired = ['KHR_draco_mesh_compression'];
  return { json, data: padded(drc) };
}

/** Positions go through the exponential filter. */
export function meshoptGltfOf(mesh, extension = 'EXT_meshopt_compression') {
  const { json, data: plain } = gltfOf(mesh);
  const count = mesh.positions.length / 3;
  const streams = [
    [MeshoptEncoder.encodeFilterExp(mesh.positions, count, 12, 20), 12, 'ATTRIBUTES', 'EXPONENTIAL'],
    [bytesOf(mesh.normals), 12, 'ATTRIBUTES'],
    [bytesOf(mesh.uvs), 8, 'ATTRIBUTES'],
    [bytesOf(mesh.indices), 4, 'TRIANGLES'],
  ];
  let data = new Uint8Array();
  streams.forEach(([bytes, byteStride, mode, filter], i) => {
    const count = bytes.length / byteStride;
    const packed = MeshoptEncoder.encodeGltfBuffer(bytes, count, byteStride, mode, +extension.startsWith('KHR'));
    const packing = { buffer: 0, byteOffset: data.length, byteLength: packed.length, byteStride, count, mode, filter };
    Object.assign(json.bufferViews[i], { buffer: 1, extensions: { [extension]: packing } });
    data = concat(data, padded(packed));
  });
  json.buffers = [
    { byteLength: data.length },
    { byteLength: plain.length, extensions: { [extension]: { fallback: true } } },
  ];
  json.extensionsUsed = json.extensionsRequired = [extension];
  return { json, data };
}

/** One ring, in each form that needs code to unpack it. */
export function packedRings() {
  const mesh = ring(12, 6);
  const files = {
    'draco.glb': glbOf(dracoGltfOf(mesh)),
    'meshopt.glb': glbOf(meshoptGltfOf(mesh)),
    'ring.zip': zipSync({ 'ring.glb': glbOf(gltfOf(mesh)) }),
  };
  return { corners: mesh.indices.length, files };
}
