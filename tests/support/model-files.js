// Writes one mesh, { positions, normals, uvs, indices }, in each model format.

const encode = (text) => new TextEncoder().encode(text);

export function concat(...pieces) {
  const chunks = pieces.map((piece) =>
    typeof piece === 'string' ? encode(piece) : new Uint8Array(piece.buffer, piece.byteOffset, piece.byteLength),
  );
  const all = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  chunks.reduce((at, chunk) => (all.set(chunk, at), at + chunk.length), 0);
  return all;
}

/** A closed ring of 2 · around · across triangles. */
export function ring(around, across) {
  const count = around * across;
  const [positions, normals, uvs] = [3, 3, 2].map((size) => new Float32Array(size * count));
  const indices = new Uint32Array(6 * count);
  const at = (i, j) => (i % around) * across + (j % across);
  for (let i = 0; i < around; i++) {
    for (let j = 0; j < across; j++) {
      const [u, v] = [(2 * Math.PI * i) / around, (2 * Math.PI * j) / across];
      const normal = [Math.cos(u) * Math.cos(v), Math.sin(u) * Math.cos(v), Math.sin(v)];
      normals.set(normal, 3 * at(i, j));
      positions.set([2 * Math.cos(u) + normal[0], 2 * Math.sin(u) + normal[1], normal[2]], 3 * at(i, j));
      uvs.set([i / around, j / across], 2 * at(i, j));
      indices.set([at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j), at(i + 1, j + 1), at(i, j + 1)], 6 * at(i, j));
    }
  }
  return { positions, normals, uvs, indices };
}

const rows = (values, size, write) =>
  Array.from(
    { length: values.length / size },
    (_, i) => `${write([...values.subarray(size * i, size * i + size)], i)}\n`,
  ).join('');
const decimals = (row) => row.map((value) => value.toFixed(6)).join(' ');
const triple = (values, i) => [...values.subarray(3 * i, 3 * i + 3)];

const obj = ({ positions, normals, uvs, indices }) =>
  concat(
    rows(positions, 3, (row) => `v ${decimals(row)}`),
    rows(uvs, 2, (row) => `vt ${decimals(row)}`),
    rows(normals, 3, (row) => `vn ${decimals(row)}`),
    rows(indices, 3, (row) => `f ${row.map((i) => `${i + 1}/${i + 1}/${i + 1}`).join(' ')}`),
  );

function textStl({ positions, normals, indices }) {
  const corners = rows(positions, 3, (row) => `  vertex ${decimals(row)}`).split('\n');
  const facet = (row) =>
    `facet normal ${decimals(triple(normals, row[0]))}\n outer loop\n${row.map((i) => corners[i]).join('\n')}\n endloop\nendfacet`;
  return concat('solid ring\n', rows(indices, 3, facet), 'endsolid ring\n');
}

function binaryStl({ positions, indices }) {
  const view = new DataView(new ArrayBuffer(84 + (50 * indices.length) / 3));
  new Uint8Array(view.buffer).set(encode('solid, says this binary file'));
  view.setUint32(80, indices.length / 3, true);
  indices.forEach((vertex, i) => {
    const at = 96 + 50 * Math.floor(i / 3) + 12 * (i % 3);
    for (let k = 0; k < 3; k++) view.setFloat32(at + 4 * k, positions[3 * vertex + k], true);
  });
  return new Uint8Array(view.buffer);
}

const plyHeader = (format, { positions, indices }) =>
  `ply\nformat ${format} 1.0\nelement vertex ${positions.length / 3}\n` +
  ['x', 'y', 'z', 'nx', 'ny', 'nz'].map((name) => `property float ${name}\n`).join('') +
  `element face ${indices.length / 3}\nproperty list uchar int vertex_indices\nend_header\n`;

const textPly = (mesh) =>
  concat(
    plyHeader('ascii', mesh),
    rows(mesh.positions, 3, (row, i) => decimals([...row, ...triple(mesh.normals, i)])),
    rows(mesh.indices, 3, (row) => `3 ${row.join(' ')}`),
  );

export function binaryPly(mesh, little = true) {
  const { positions, normals, indices } = mesh;
  const view = new DataView(new ArrayBuffer(8 * positions.length + (13 * indices.length) / 3));
  positions.forEach((value, i) => {
    view.setFloat32(8 * i - 4 * (i % 3), value, little);
    view.setFloat32(8 * i - 4 * (i % 3) + 12, normals[i], little);
  });
  indices.forEach((vertex, i) => {
    const at = 8 * positions.length + 13 * Math.floor(i / 3);
    view.setUint8(at, 3);
    view.setInt32(at + 1 + 4 * (i % 3), vertex, little);
  });
  return concat(plyHeader(`binary_${little ? 'little' : 'big'}_endian`, mesh), view);
}

/** A glTF document of one mesh, and its buffer. */
export function gltfOf({ positions, normals, uvs, indices }) {
  const arrays = [positions, normals, uvs, indices];
  const data = concat(...arrays);
  const along = (axis, pick) =>
    positions.reduce((best, x, i) => (i % 3 === axis ? pick(best, x) : best), positions[axis]);
  const [min, max] = [Math.min, Math.max].map((pick) => [0, 1, 2].map((axis) => along(axis, pick)));
  let end = 0;
  const json = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, NORMAL: 1, TEXCOORD_0: 2 }, indices: 3 }] }],
    accessors: ['VEC3', 'VEC3', 'VEC2', 'SCALAR'].map((type, i) => ({
      bufferView: i,
      type,
      componentType: i < 3 ? 5126 : 5125,
      count: i < 3 ? positions.length / 3 : indices.length,
      ...(i === 0 && { min, max }),
    })),
    bufferViews: arrays.map(({ byteLength }) => ({
      buffer: 0,
      byteOffset: (end += byteLength) - byteLength,
      byteLength,
    })),
    buffers: [{ byteLength: data.length }],
  };
  return { json, data };
}

export function glbOf({ json, data }) {
  const text = JSON.stringify(json);
  const padded = text.padEnd(4 * Math.ceil(text.length / 4));
  const words = (...values) => new Uint32Array(values);
  const size = 28 + padded.length + data.length;
  return concat('glTF', words(2, size, padded.length), 'JSON', padded, words(data.length), 'BIN\0', data);
}

export function dataUrl(bytes) {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return `data:application/octet-stream;base64,${btoa(text)}`;
}

function gltf(mesh) {
  const { json, data } = gltfOf(mesh);
  json.buffers[0].uri = dataUrl(data);
  return encode(JSON.stringify(json, null, 1));
}

export const writers = {
  OBJ: obj,
  'text STL': textStl,
  'binary STL': binaryStl,
  'text PLY': textPly,
  'binary PLY': binaryPly,
  glTF: gltf,
  GLB: (mesh) => glbOf(gltfOf(mesh)),
};

/** Adds floats to a document of `gltfOf`, and returns their accessor's index. */
export function addAccessor(document, type, values) {
  const { json } = document;
  const floats = Float32Array.from(values);
  const size = { VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 }[type];
  const views = json.bufferViews.push({ buffer: 0, byteOffset: document.data.length, byteLength: floats.byteLength });
  document.data = concat(document.data, floats);
  json.buffers[0].byteLength = document.data.length;
  return json.accessors.push({ bufferView: views - 1, type, componentType: 5126, count: floats.length / size }) - 1;
}
