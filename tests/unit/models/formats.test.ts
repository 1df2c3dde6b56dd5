import { describe, expect, test } from 'vitest';
import { fillNormals } from '../../../src/geometry/normals';
import { binaryPly, concat, ring, writers } from '../../support/model-files';
import { areasOf, atCorners, load, meshOf } from './helpers';

const source = ring(4, 4);
const expected = atCorners(source);

test.each(Object.entries({ ...writers, 'big-endian PLY': (mesh) => binaryPly(mesh, false) }))(
  '%s gives the same welded triangles, with no extension to go by',
  async (_, write) => {
    const mesh = await meshOf(write(source));
    expect(atCorners(mesh)).toEqual(expected);
    expect(mesh.positions).toHaveLength(source.positions.length);
  },
);

const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAVINGS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'big-endian UTF-16 with no mark': (text) => utf16(text).swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  tabs: (text) => text.replaceAll(' ', '\t'),
  'blank lines': (text) => `\n${text.replaceAll('\n', ' \n\n')}`,
  'no last newline': (text) => text.trimEnd(),
};

describe.each(['OBJ', 'text STL', 'text PLY', 'glTF'])('%s', (format) => {
  const text = new TextDecoder().decode(writers[format](source));
  test.each(Object.entries(SAVINGS))('with %s is the same model', async (_, save) => {
    expect(await load(save(text))).toEqual(await load(text));
  });
});

const facet = (z) => `FACET NORMAL nan 0 0 OUTER LOOP VERTEX 0 0 ${z} VERTEX 1 0 ${z} VERTEX 0 1 ${z} ENDLOOP ENDFACET`;

test('STL: reads several solids, and turns z up', async () => {
  const { parts } = await load(`solid a b\n${facet(0)}\nendsolid\nSOLID c ${facet(2)} ENDSOLID`, {}, { up: 'z' });
  expect(parts.map(({ name }) => name)).toEqual(['a b', 'c']);
  expect(atCorners(parts[1].geometry).flat()).toEqual([0, 2, 0, 1, 2, 0, 0, 2, -1]);
});

test('STL: a fine mesh is smooth, and a coarse one keeps its edges', async () => {
  const vertices = async (mesh) => fillNormals(await meshOf(writers['binary STL'](mesh))).positions.length / 3;
  expect(await vertices(ring(32, 32))).toBe(32 * 32);
  expect(await vertices(source)).toBe(4 * 16);
});

test('PLY: any order and type, unknown elements, colours, coordinates and polygons', async () => {
  const mesh =
    await meshOf(`ply\nformat ascii 1.0\nelement face 1\nproperty int flags\nproperty list int uint vertex_index
element odd 1\nproperty list uchar float what\nelement vertex 5\nproperty double z\nproperty short y\nproperty int8 x
property uchar red\nproperty uchar green\nproperty uchar blue\nproperty float s\nproperty float t\nend_header
7 4 0 1 2 3\n2 .5 .5\n0 0 0 255 0 51 0 .5\n0 0 2 0 0 0 1 0\n0 1 2 0 0 0 1 1\n0 1 0 0 0 0 0 1\n9 9 9 0 0 0 0 0\n`);
  expect(areasOf(mesh).flat()).toEqual([0, 0, 1, 0, 0, 1]);
  expect([...mesh.faces]).toEqual([0, 0]);
  expect([atCorners(mesh, 'colors')[0], atCorners(mesh, 'uvs')[0]].flat()).toEqual([1, 0, 0.2, 0, 0.5]);
  expect(mesh.positions).toHaveLength(12);
});

const square = (format, rest) =>
  `ply\nformat ${format} 1.0\nelement vertex 4\nproperty uchar x\nproperty uchar y\nproperty uchar z\n${rest}\nend_header\n`;

test('PLY: strips after a CRLF header, in data that starts with a line feed', async () => {
  const header = square('binary_little_endian', 'element tristrips 1\nproperty list int int vertex_indices');
  const body = [Uint8Array.of(10, 0, 0, 11, 0, 0, 10, 1, 0, 11, 1, 0), Int32Array.of(8, 0, 1, 2, 3, -1, 0, 1, 2)];
  for (const ending of ['\n', '\r\n', '\r']) {
    const mesh = await meshOf(concat(header.replaceAll('\n', ending), ...body));
    expect(areasOf(mesh).map(([, , z]) => z)).toEqual([0.5, 0.5, 0.5]);
  }
});

test('PLY: colours and coordinates on faces', async () => {
  const lists = 'property list uchar int vertex_indices\nproperty list uchar float texcoord';
  const header = square('ascii', `element face 1\n${lists}\nproperty float r\nproperty float g\nproperty float b`);
  const mesh = await meshOf(`${header}0 0 0\n1 0 0\n0 1 0\n1 1 0\n3 1 3 2 6 0 0 1 0 .5 1 0 .5 1\n`);
  expect(atCorners(mesh, 'uvs').flat()).toEqual([0, 0, 1, 0, 0.5, 1]);
  expect(atCorners(mesh, 'colors')).toEqual(Array(3).fill([0, 0.5, 1]));
});

const LIST = 'property list uchar int vertex_indices\n';
const RGB = 'property uchar red\nproperty uchar green\nproperty uchar blue\n';
const triangle = (vertex, face, rows) =>
  `ply\nformat ascii 1.0\nelement vertex 3\n${vertex}element face 1\n${face}end_header\n${rows.replaceAll('; ', '\n')}\n`;
const XYZ = 'property float x\nproperty float y\nproperty float z\n';

test.each([
  [XYZ, LIST, '0 0 0; 1 0 0; 0 1 0; 3 0 1 2 7 7', /line 13: the row has more numbers.*left out\.$/],
  [XYZ, LIST + RGB, '0 0 0; 1 0 0; 0 1 0; 3 0 1 2 7 255 0 0', /in doubt: "red", "green", "blue"/],
  [XYZ + RGB, LIST, '0 0 0 9 9 9; 1 0 0 0 0 1 9 9 9; 0 1 0 9 9 9; 3 0 1 2', /line 14: .*in doubt: "red"/],
])('PLY: a row that is too long gives its shape and nothing else: %$', async (vertex, face, rows, warning) => {
  const { parts, warnings } = await load(triangle(vertex, face, rows));
  expect(areasOf(parts[0].geometry)).toEqual([[0, 0, 0.5]]);
  expect(parts[0].geometry.colors).toBeUndefined();
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test('PLY: a long row is refused if its shape is in doubt too', async () => {
  const content = triangle(XYZ, RGB + LIST, '0 0 0; 1 0 0; 0 1 0; 9 9 9 3 0 1 2 1');
  await expect(load(content)).rejects.toThrow('line 16: the row has more numbers than the header declares');
});

function coloredStl(word) {
  const bytes = writers['binary STL'](source);
  for (let at = 132; at < bytes.length; at += 50) new DataView(bytes.buffer).setUint16(at, word, true);
  return bytes;
}

const withAlpha = (alpha) =>
  triangle(XYZ, `${LIST}${RGB}property uchar alpha\n`, `0 0 0; 1 0 0; 0 1 0; 3 0 1 2 9 9 9 ${alpha}`);

test.each([
  ['the colours of an STL', coloredStl(0xfc00), ['colours are left out']],
  ['no padding', coloredStl(0x2020), []],
  ['the alpha of a PLY', withAlpha(128), ['alpha of its colours']],
  ['no full alpha', withAlpha(255), []],
  ['edges', triangle(XYZ, `${LIST}element edge 1\nproperty int a\n`, '0 0 0; 1 0 0; 0 1 0; 3 0 1 2; 1'), ['"edge"']],
])('warnings name %s', async (_, content, expected) => {
  expect((await load(content)).warnings).toEqual(expected.map((words) => expect.stringContaining(words)));
});
