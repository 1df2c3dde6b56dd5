// A large file is read a piece at a time, and a small one whole. Both must give the same model.
import { loadModel } from 'react-lighting-widgets/models';
import { describe, expect, test } from 'vitest';
import { rangesOf } from '../../../src/models/files/content';
import { Welder } from '../../../src/models/stl/welder';
import { dracoGltfOf, meshoptGltfOf } from '../../support/compressed-files';
import { concat, glbOf, gltfOf, ring } from '../../support/model-files';
import { seeded } from '../../support/random';
import { file, load } from './helpers';

test('any ranges of a file are its bytes, however it is cut into pieces', async () => {
  const random = seeded(3);
  const bytes = Uint8Array.from({ length: 60 }, (_, i) => i + 1);
  const cuts = (length) => Array.from({ length }, () => random.whole(bytes.length + 1)).sort((a, b) => a - b);
  for (let trial = 0; trial < 500; trial++) {
    const [joints, ends] = [[0, ...cuts(random.whole(12)), bytes.length], cuts(2 * random.whole(8))];
    const pieces = () => joints.slice(1).map((to, i) => bytes.subarray(joints[i], to));
    const ranges = ends.flatMap((from, i) => (i % 2 ? [] : [[from, ends[i + 1]]]));
    const content = { size: bytes.length, start: bytes.subarray(0, random.whole(20)), pieces };
    const read = await rangesOf(content, ranges, { pause: async () => {} });
    expect(read).toEqual(ranges.map((range) => bytes.slice(...range)));
  }
});

describe('a large GLB', () => {
  const FILLER = 2 ** 20 - 100;

  /** The same document, with its data moved across the end of the first piece. */
  function enlarged(document) {
    const json = structuredClone(document.json);
    for (const view of json.bufferViews) {
      const stretch = view.extensions?.EXT_meshopt_compression ?? view;
      stretch.byteOffset = (stretch.byteOffset ?? 0) + FILLER;
    }
    json.buffers[0].byteLength += FILLER;
    return { json, data: concat(new Uint8Array(FILLER), document.data) };
  }

  /** Loads some bytes, and counts the passes over them. */
  async function loadCounting(bytes) {
    const source = file(bytes);
    let passes = 0;
    source.stream = () => (passes++, file(bytes).stream());
    return { model: await loadModel(source), passes };
  }

  const edited = (edit) => () => {
    const document = gltfOf(ring(12, 8));
    edit(document.json, document.json.meshes[0].primitives[0]);
    return document;
  };

  /** Each mesh is moved in place, so one that shared memory with another would move it too. */
  function addMesh(json, primitive) {
    const mesh = json.meshes.push({ primitives: [primitive] }) - 1;
    json.scenes[0].nodes.push(json.nodes.push({ mesh, translation: [mesh, 0, 0], scale: [-1, 2, 1] }) - 1);
  }

  function addViewOfPositions(json, primitive, change) {
    const bufferView = json.bufferViews.push({ ...json.bufferViews[0], ...change }) - 1;
    const count = json.bufferViews[bufferView].byteLength / 12;
    addMesh(json, { attributes: { POSITION: json.accessors.push({ ...json.accessors[0], bufferView, count }) - 1 } });
    addMesh(json, primitive);
  }

  test.each([
    ['a view for each accessor', 1, edited(() => {})],
    ['meshes that share accessors', 2, edited((json, primitive) => [1, 2, 3].forEach(() => addMesh(json, primitive)))],
    ['one accessor as two attributes', 2, edited((_, { attributes }) => (attributes.COLOR_0 = attributes.NORMAL))],
    ['two views of the same bytes', 2, edited((json, primitive) => addViewOfPositions(json, primitive, {}))],
    [
      'a view that overlaps two',
      2,
      edited((json, primitive) => addViewOfPositions(json, primitive, { byteOffset: 1116, byteLength: 72 })),
    ],
    [
      'one view for all accessors',
      1,
      edited((json) => {
        json.accessors.forEach((accessor, i) => {
          Object.assign(accessor, { bufferView: 0, byteOffset: json.bufferViews[i].byteOffset });
        });
        json.bufferViews = [{ buffer: 0, byteLength: json.buffers[0].byteLength }];
      }),
    ],
    [
      'a view past its end that nothing uses',
      1,
      edited((json) => json.bufferViews.push({ buffer: 0, byteLength: 9e6 })),
    ],
    ['JSON longer than the start', 3, edited((json) => (json.extras = 'x'.repeat(70_000)))],
    ['Draco', 1, () => dracoGltfOf(ring(12, 8))],
    ['Meshopt', 1, () => meshoptGltfOf(ring(12, 8))],
  ])('with %s is as the small one, in %i passes', async (_, expected, make) => {
    const { model, passes } = await loadCounting(glbOf(enlarged(make())));
    expect(model).toEqual(await load(glbOf(make())));
    expect(passes).toBe(expected);
    const arrays = model.parts.flatMap(({ geometry }) => Object.values(geometry).filter(ArrayBuffer.isView));
    expect(new Set(arrays.map(({ buffer }) => buffer)).size).toBe(arrays.length);
  });

  test('skips an unknown chunk after its buffer, but not one that is cut off', async () => {
    const plain = glbOf(enlarged(gltfOf(ring(12, 8))));
    const withChunk = (claimed) => {
      const bytes = concat(plain, Uint32Array.of(claimed), 'XTRA', 'data');
      new DataView(bytes.buffer).setUint32(8, bytes.length, true);
      return bytes;
    };
    expect(await load(withChunk(4))).toEqual(await load(plain));
    await expect(load(withChunk(8))).rejects.toThrow(`offset ${plain.length}: a chunk claims 8 bytes`);
  });

  test('names a view that runs past the buffer', async () => {
    const document = enlarged(edited((json) => (json.bufferViews[3].byteLength += 4))());
    await expect(load(glbOf(document))).rejects.toThrow(/bufferViews\[3\]: it ends at offset/);
  });
});

describe('the welder', () => {
  function weldAll(bits, step) {
    const [welder, indices] = [new Welder(0), new Uint32Array(bits.length / 3)];
    for (let at = 0; at < indices.length; at += step) {
      welder.add(new DataView(bits.buffer, 12 * at), 0, indices.subarray(at, at + step));
    }
    const points = new Int32Array(welder.positions().slice().buffer);
    return { indices: [...indices], points };
  }

  test.each([1, 7, 30_000])('numbers points in the order of their first use, %i at a time', (step) => {
    const random = seeded(step);
    const values = Float32Array.from({ length: 90_000 }, () => random.pick([1, -1]) * random.whole(12));
    const seen = new Map();
    const expected = Array.from({ length: values.length / 3 }, (_, i) => {
      // As text, −0 is 0.
      const key = values.subarray(3 * i, 3 * i + 3).join();
      return seen.get(key) ?? seen.set(key, seen.size).get(key);
    });
    expect(weldAll(values, step).indices).toEqual(expected);
  });

  test('keeps every corner in its place when all hashes are the same', () => {
    // The hash adds a multiple of x to one of y, each mixed with a shift of itself. These pairs cancel.
    const unshifted = (value, by) => value ^ (value >>> by) ^ (value >>> (2 * by));
    const points = Array.from({ length: 300 }, (_, i) => [
      unshifted(Math.imul(i + 1, 0xc2b2ae35), 15),
      unshifted(Math.imul(-i - 1, 0x85ebca6b), 14),
      0,
    ]);
    const bits = Int32Array.from([...points, ...points].flat());
    const welded = weldAll(bits, 50);
    expect(welded.points.length / 3).toBeGreaterThan(300);
    expect(welded.indices.flatMap((vertex) => [...welded.points.subarray(3 * vertex, 3 * vertex + 3)])).toEqual([
      ...bits,
    ]);
  });
});
