import { computeNormals } from 'react-lighting-widgets/core';
import { describe, expect, test } from 'vitest';
import { reverse } from '../../../src/geometry/winding';
import { stageModel } from '../../../src/models/staged';
import { glbOf, gltfOf, ring, writers } from '../../support/model-files';
import { areasOf, atCorners, file, load, meshOf, TRIANGLE } from './helpers';

const source = ring(24, 16);

function turned(mesh, isTurned) {
  const indices = mesh.indices.slice();
  for (let t = 0; t < indices.length / 3; t++) if (isTurned(t)) reverse(indices, t);
  return { ...mesh, indices };
}

/** Most are turned, the first among them, so neither a count nor the first face tells which way is out. */
const mixed = turned(source, (t) => t % 3 !== 1);

const staged = async (content) =>
  (await stageModel({ src: file(content) }, new AbortController().signal)).pieces.map(({ mesh }) => ({
    areas: areasOf(mesh).map((area) => area.map((value) => +value.toFixed(5) + 0)),
    normals: atCorners(mesh, 'normals').map(String).sort(),
  }));

describe("a file's normals", () => {
  test('say which side of a quad is the front', async () => {
    const mesh = await meshOf(`${TRIANGLE}v 1 1 0\nvn 0 0 1\nf 1//1 3//1 4//1 2//1\n`);
    expect(areasOf(mesh).flat()).toEqual([0, 0, 0.5, 0, 0, 0.5]);
  });

  test.each(['OBJ', 'text PLY', 'binary PLY', 'GLB'])('wind the faces of %s', async (format) => {
    const right = atCorners(await meshOf(writers[format](source)));
    expect(atCorners(await meshOf(writers[format](mixed)))).toEqual(right);
    expect(atCorners(await meshOf(writers[format](turned(source, () => true))))).toEqual(right);
  });

  test('may point opposite ways on neighbours', async () => {
    const mesh = await meshOf(`${TRIANGLE}v 1 1 0\nvn 0 0 1\nvn 0 0 -1\nf 1//1 3//1 2//1\nf 2//2 3//2 4//2\n`);
    expect(areasOf(mesh).map(([, , z]) => z)).toEqual([0.5, -0.5]);
  });

  test('leave a small fold in a smooth surface as it is', async () => {
    const mesh = await meshOf(`${TRIANGLE}v .4 .4 .01\nvn 0 0 1\nf 1//1 2//1 3//1\nf 3//1 2//1 4//1\n`);
    expect(areasOf(mesh).map(([, , z]) => Math.sign(z))).toEqual([1, -1]);
  });

  test('leave a one-sided glTF material as it is wound, as an outline needs', async () => {
    const hull = turned(source, () => true);
    const document = gltfOf(hull);
    document.json.materials = [{}];
    document.json.meshes[0].primitives[0].material = 0;
    expect((await meshOf(glbOf(document))).indices).toEqual(hull.indices);
  });
});

describe('neighbours that are wound opposite ways', () => {
  const bareObj = (before) => (mesh) => before + new TextDecoder().decode(writers.OBJ(mesh)).replace(/\/\d+\/\d+/g, '');

  test.each([
    ['OBJ', bareObj('')],
    ['smoothed OBJ', bareObj('s 1\n')],
    ['flat OBJ', bareObj('s off\n')],
    ['OBJ in groups', (mesh) => bareObj('')(mesh).replace(/^f 100 /m, 'g a\n$&')],
    ['text STL', writers['text STL']],
    ['binary STL', writers['binary STL']],
  ])('are drawn as if wound alike in %s', async (_, write) => {
    expect(await staged(write(mixed))).toEqual(await staged(write(source)));
  });

  test('follow most of an open surface', async () => {
    const mesh = await meshOf(`${TRIANGLE}v 3 3 0\ns 1\nf 1 3 2\nf 2 4 3\n`);
    expect(atCorners(mesh, 'normals')).toEqual(Array(6).fill([0, 0, 1]));
    expect(areasOf(mesh).map(([, , z]) => z)).toEqual([0.5, 2.5]);
  });

  test('keep their winding in a mesh of your own, and are smoothed together', () => {
    const smooth = ({ positions, indices }) => computeNormals({ type: 'mesh', positions, indices });
    const [right, result] = [smooth(source), smooth(mixed)];
    expect(atCorners(result)).toEqual(atCorners(mixed));
    const firsts = (mesh) => atCorners(mesh, 'normals').filter((_, corner) => corner % 3 === 0);
    const expected = firsts(right).map((normal, t) => normal.map((value) => (t % 3 === 1 ? value : 0 - value)));
    expect(firsts(result)).toEqual(expected);
  });

  test.each([
    ['a room', writers['text STL'](turned(source, () => true))],
    ['a face and its copy', `${TRIANGLE}f 1 2 3\nf 1 2 3\n`],
    ['three faces on one edge', `${TRIANGLE}v 0 0 1\nv 0 -1 0\nf 1 2 3\nf 1 2 4\nf 1 2 5\n`],
    ['a Möbius strip', `${TRIANGLE}v 0 0 1\nv 1 1 1\nf 1 2 3\nf 2 3 4\nf 3 4 5\nf 4 5 1\nf 5 1 2\n`],
  ])('are not found in %s', async (_, content) => {
    const [{ mesh }] = (await stageModel({ src: file(content) }, new AbortController().signal)).pieces;
    const given = areasOf((await load(content)).parts[0].geometry);
    const agree = areasOf(mesh).map((area, t) => area.reduce((sum, value, k) => sum + value * given[t][k], 0));
    expect(Math.min(...agree)).toBeGreaterThan(0);
  });
});
