import { parseScene } from 'react-lighting-widgets/core';
import { loadModel } from 'react-lighting-widgets/models';
import { expect, test } from 'vitest';
import { Fault } from '../../../src/models/faults';
import { addAccessor, concat, glbOf, gltfOf, ring, writers } from '../../support/model-files';
import { seeded } from '../../support/random';
import { file, load, PNG, TRIANGLE } from './helpers';

const ply = (vertices, faces, body) =>
  `ply\nformat ascii 1.0\nelement vertex ${vertices}\nproperty float x\nproperty float y\nproperty float z
element face ${faces}\nproperty list uchar int vertex_indices\nend_header\n${body}`;
const POINTS = '0 0 0\n1 0 0\n0 1 0\n';

test.each([
  ['', /the file is empty/],
  [`${TRIANGLE}f 1 2 4\n`, /line 4: vertex 4 is out of range; the file has 3/],
  [`${TRIANGLE}f 1 2 -4\n`, /line 4: vertex -4 is out of range/],
  [`${TRIANGLE}f 0 1 2\n`, /line 4: .*counts from 1/],
  [`${TRIANGLE}f 1 2`, /line 4: .*cut off/],
  [`${TRIANGLE}vn 0 0 1\nf 1//1 2//1 3/`, /line 5: .*cut off/],
  ['v 0 0 0\r\nv 1,5 0 0\r\n', /line 2: "1,5" has a decimal comma/],
  ['v 0 nan 0\n', /line 1: a coordinate is NaN/],
  [TRIANGLE, /3 points and no faces/],
  [ply(3, 0, POINTS), /line 3: .*point cloud/],
  [ply(3, 1, `${POINTS}3 0 1 3\n`), /line 13: vertex 3 is out of range/],
  [ply(3, 1, POINTS).replace('property ', 'property\u00a0'), /line 4: .*no-break space/],
  [ply(4e9, 1, POINTS), /line 3: the header claims 4,000,000,000/],
  [concat(' '.repeat(80), Uint32Array.of(4e9), new Uint8Array(50)), /offset 134: .*claims 4,000,000,000 triangles/],
  ['version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n', /Git LFS pointer/],
  ['\n<!DOCTYPE html><title>404</title>', /HTML page/],
  ['Dear reader', /not OBJ, STL, PLY or glTF/],
  [concat(PNG, new Uint8Array(99).fill(1)), /an image/],
])('names the file, the place and the cause: %$', async (content, message) => {
  const error = await loadModel(file(content, 'a.obj')).catch((thrown) => thrown);
  expect(error.message).toMatch(/^Could not load the model "a.obj": /);
  expect(error.message).toMatch(message);
});

test('refuses a huge file without reading it', async () => {
  const huge = Object.defineProperties(file(''), { size: { value: 2 ** 28 + 1 }, arrayBuffer: { value: undefined } });
  await expect(loadModel(huge)).rejects.toThrow('over the limit of 256 MiB');
});

test('checks its arguments', async () => {
  await expect(loadModel(7)).rejects.toThrow('source: expected a URL');
  await expect(load('', {}, { up: 'x' })).rejects.toThrow('up: no upward axis "x"');
});

test.each(Object.keys(writers).filter((name) => name !== 'OBJ'))('%s is refused wherever it is cut', async (name) => {
  const bytes = writers[name](ring(3, 3));
  for (let end = 30; end < bytes.length - 16; end += 7) {
    await expect(load(bytes.subarray(0, end)), `at ${end}`).rejects.toThrow(/(line|offset) \d+: .*cut off/);
  }
});

const WORDS = ['-1', '0', '4294967296', '1e99', 'nan', '/', '\\\n', '\n', '#', ',', 'null', '[]', '{}', '\0', '\ufeff'];

function damage(bytes, random) {
  const at = random.whole(bytes.length);
  const added = random.pick([
    random.pick(WORDS),
    Uint8Array.of(random.whole(256)),
    bytes.subarray(at >> 1).slice(0, 9),
  ]);
  const removed = random.chance(0.6) ? added.length : random.whole(12);
  return concat(bytes.subarray(0, at), added, bytes.subarray(at + removed));
}

/** Either a model that is valid scene data, or a fault that a parser meant to throw. */
async function expectHandled(loading) {
  const outcome = await loading.catch((error) => error);
  if (outcome instanceof Error) return expect(outcome.cause).toBeInstanceOf(Fault);
  const objects = outcome.parts.map(({ geometry, material }) => ({ geometry, material }));
  expect(parseScene({ objects }).objects.length).toBeGreaterThan(0);
}

const RICH = `mtllib a.mtl\n${TRIANGLE}v 1 1 0 1 0 0\nv .4 .4 0\nvt 0 1\nvn 0 0 1\ng a\nusemtl a\ns 1\nf 1 2 4 5 3
s off\ng b\nf -1/1 -2/1 -3/1 -4/1\nf 1//1 2//1 3\n`;
const MTL = 'newmtl a\nKd 1 0 0\nNs 9\nd .5\nmap_Kd -s 1 2 -o 3 a.png\nbump -bm 2 a.png\n';
const samples = { ...writers, 'rich OBJ': () => concat(RICH) };

test.each(Object.keys(samples))('fuzz: damaged %s never throws raw', async (name) => {
  const random = seeded(5);
  const clean = samples[name](ring(3, 3));
  for (let i = 0; i < 400; i++) {
    let bytes = clean;
    for (let edits = random.whole(3); edits >= 0; edits--) bytes = damage(bytes, random);
    await expectHandled(load(bytes, i % 2 ? { 'a.mtl': damage(concat(MTL), random), 'a.png': PNG } : {}));
  }
});

test('fuzz: any value anywhere in a glTF document never throws raw', async () => {
  const random = seeded(6);
  const slotsOf = (node) =>
    Object.entries(node).flatMap(([key, value]) => [[node, key], ...(typeof value === 'object' ? slotsOf(value) : [])]);
  for (let i = 0; i < 800; i++) {
    const document = gltfOf(ring(3, 3));
    const [ones, bind] = [
      addAccessor(document, 'VEC4', Array(36).fill(1)),
      addAccessor(document, 'MAT4', Array(32).fill(1)),
    ];
    const { json, data } = document;
    const [primitive] = json.meshes[0].primitives;
    Object.assign(primitive, { material: 0, targets: [{ POSITION: 1 }] });
    if (i % 2) {
      Object.assign(primitive.attributes, { JOINTS_0: ones, WEIGHTS_0: ones });
      json.nodes = [{ mesh: 0, skin: 0, weights: [1] }, { children: [2] }, {}];
      json.skins = [{ joints: [1, 2], inverseBindMatrices: bind }];
    }
    json.materials = [{ pbrMetallicRoughness: { roughnessFactor: 1, baseColorTexture: { index: 0 } } }];
    Object.assign(json, { textures: [{ source: 0 }], images: [{ bufferView: 0 }] });
    json.bufferViews[0].byteStride = 12;
    const [node, key] = random.pick(slotsOf(json));
    node[key] = random.pick([undefined, null, -1, 0, 1, 2, 0.5, 13, 5121, 5126, 1e9, '', 'VEC4', [], {}, [0, 0]]);
    await expectHandled(load(glbOf({ json, data }), {}, { recenter: i % 3 === 0 }));
  }
});
