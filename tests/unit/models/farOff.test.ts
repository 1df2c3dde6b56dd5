import { describe, expect, test } from 'vitest';
import { stageModel } from '../../../src/models/staged';
import { concat, glbOf, gltfOf, writers } from '../../support/model-files';
import { atCorners, file, load } from './helpers';

const CORNERS = [
  [0, 0, 0],
  [0.2, 0, 0],
  [0, 0.2, 0],
];
const FAR = [500_000, 5_400_000, 30];
const moved = (by) => CORNERS.map((corner) => corner.map((value, k) => value + by[k]));
const lines = (by, start = '') =>
  moved(by)
    .map((corner) => `${start}${corner.join(' ')}\n`)
    .join('');

const plyHeader = (format, type) =>
  `ply\nformat ${format} 1.0\nelement vertex 4\n${[...'xyz'].map((axis) => `property ${type} ${axis}\n`).join('')}` +
  'element face 1\nproperty list uchar uchar vertex_indices\nend_header\n';
const binaryPly = (by, type, List) =>
  concat(plyHeader('binary_little_endian', type), List.of(0, 0, 0, ...moved(by).flat()), Uint8Array.of(3, 1, 2, 3));

const triangle = (by) => ({
  positions: Float32Array.from(moved(by).flat()),
  normals: Float32Array.of(0, 0, 1, 0, 0, 1, 0, 0, 1),
  uvs: new Float32Array(6),
  indices: Uint32Array.of(0, 1, 2),
});

function glb(translation) {
  const document = gltfOf(triangle([0, 0, 0]));
  document.json.nodes = [{ translation, children: [1] }, { mesh: 0 }];
  return glbOf(document);
}

// Where a format can, it starts with a stray vertex at the origin.
const FILES = {
  OBJ: (by) => `v 0 0 0\n${lines(by, 'v ')}f 2 3 4\n`,
  'text STL': (by) => `solid\nfacet normal 0 0 1\nouter loop\n${lines(by, 'vertex ')}endloop\nendfacet\nendsolid\n`,
  'text PLY': (by) => `${plyHeader('ascii', 'float')}0 0 0\n${lines(by)}3 1 2 3\n`,
  'binary PLY of doubles': (by) => binaryPly(by, 'double', Float64Array),
  'a glTF node': glb,
};

const stage = (content) => stageModel({ src: file(content) }, new AbortController().signal);
const near = (values) => values.map((value) => expect.closeTo(value, 6));

describe.each(Object.entries(FILES))('%s, far off', (_, write) => {
  test('is staged as it is at the origin', async () => {
    const [far, home] = [await stage(write(FAR)), await stage(write([0, 0, 0]))];
    expect(far.pieces[0].mesh.positions).toEqual(home.pieces[0].mesh.positions);
    expect(far.warnings).toEqual([]);
  });

  test('is recentred on request, and says by how much', async () => {
    const { parts, offset, warnings } = await load(write(FAR), {}, { recenter: true });
    expect(atCorners(parts[0].geometry).flat()).toEqual([-0.1, -0.1, 0, 0.1, -0.1, 0, -0.1, 0.1, 0]);
    expect(offset).toEqual(near([500_000.1, 5_400_000.1, 30]));
    expect(warnings).toEqual([]);
    const upright = await load(write(FAR), {}, { recenter: true, up: 'z' });
    expect(upright.offset).toEqual(near([500_000.1, 30, -5_400_000.1]));
  });

  test('otherwise stays where it is, with a warning', async () => {
    const model = await load(write(FAR));
    expect(atCorners(model.parts[0].geometry)[0]).toEqual(FAR);
    expect(model).toEqual({ parts: model.parts, warnings: [expect.stringContaining('pass recenter: true')] });
  });
});

test.each([
  ['binary STL', writers['binary STL'](triangle(FAR))],
  ['binary PLY', binaryPly(FAR, 'float', Float32Array)],
  ['glTF', writers.GLB(triangle(FAR))],
])('far-off floats in %s have lost their detail already, which is a warning', async (_, content) => {
  expect((await stage(content)).warnings).toEqual([expect.stringContaining('detail is lost; export it centred')]);
});

test('recenter is true or false', async () => {
  await expect(load(FILES.OBJ(FAR), {}, { recenter: 'yes' })).rejects.toThrow('recenter: expected true or false');
});
