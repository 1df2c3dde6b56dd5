import { expect, onTestFinished, test, vi } from 'vitest';
import { dracoGltfOf, drcOf, meshoptGltfOf } from '../../support/compressed-files';
import { dataUrl, glbOf, gltfOf, ring } from '../../support/model-files';
import { seeded } from '../../support/random';
import { load, meshOf } from './helpers';

const RING = ring(12, 6);
const KINDS = {
  Draco: () => dracoGltfOf(RING),
  EXT_meshopt: () => meshoptGltfOf(RING),
  KHR_meshopt: () => meshoptGltfOf(RING, 'KHR_meshopt_compression'),
};

/** Each corner, with the next one's position, so that the winding counts and the order of triangles does not. */
const cornersOf = ({ positions, normals, uvs, indices }) =>
  [...indices].map((vertex, i) => {
    const next = indices[i % 3 === 2 ? i - 2 : i + 1];
    const at = (values, size, index = vertex) => [...values.subarray(size * index, size * index + size)];
    return [...at(positions, 3), ...at(positions, 3, next), ...at(normals, 3), ...at(uvs, 2)];
  });

function expectSameSurface(actual, expected) {
  const corners = cornersOf(actual);
  const isLost = (wanted) => !corners.some((one) => one.every((value, k) => Math.abs(value - wanted[k]) < 1e-3));
  expect([corners.length, cornersOf(expected).filter(isLost)]).toEqual([expected.indices.length, []]);
}

function edited(kind, edit) {
  const document = KINDS[kind]();
  edit(document.json, document.data);
  return glbOf(document);
}

test.each(Object.keys(KINDS))('%s gives the surface that was compressed, at each instance', async (kind) => {
  const twice = (json) => json.scenes[0].nodes.push(json.nodes.push({ mesh: 0 }) - 1);
  const { parts, warnings } = await load(edited(kind, twice));
  expect([parts.length, warnings]).toEqual([2, []]);
  for (const { geometry } of parts) expectSameSurface(geometry, await meshOf(glbOf(gltfOf(RING))));
});

test('reads a Draco file of its own, with its colours', async () => {
  const colors = new Uint8Array(4 * 72).map((_, i) => [255, 51, 0, 255][i % 4]);
  const mesh = await meshOf(drcOf({ ...RING, colors }));
  expectSameSurface(mesh, RING);
  expect([...mesh.colors.subarray(3, 6)]).toEqual([1, Math.fround(0.2), 0]);
});

test("goes by Draco's count of vertices, where the accessors' is wrong", async () => {
  const glb = edited('Draco', (json) => json.accessors.slice(0, 3).forEach((accessor) => (accessor.count = 70)));
  expect((await meshOf(glb)).positions).toHaveLength(3 * 72);
});

const packing = (json, view = 0) => json.bufferViews[view].extensions.EXT_meshopt_compression;
const dracoOf = (json) => json.meshes[0].primitives[0].extensions.KHR_draco_mesh_compression;

test.each([
  ['Draco', (json) => (json.bufferViews[0].byteLength = 99), 'primitives[0]: its Draco data is damaged or cut off'],
  ['Draco', (json) => (dracoOf(json).attributes.NORMAL = 9), 'has no VEC3 NORMAL'],
  ['Draco', (json) => (dracoOf(json).attributes.NORMAL = 2), 'has no VEC3 NORMAL'],
  ['Draco', (json) => (json.accessors[3].count = 3), 'more than the 3 corners that it claims'],
  ['EXT_meshopt', (json) => (packing(json).byteLength = 50), 'bufferViews[0]: its Meshopt data is damaged'],
  ['EXT_meshopt', (json) => (packing(json).byteStride = 300), 'Meshopt has no ATTRIBUTES of 72 × 300 bytes'],
  ['EXT_meshopt', (json) => (packing(json, 3).count = 4), 'Meshopt has no TRIANGLES'],
  ['EXT_meshopt', (json) => (packing(json).count = 2 ** 31), 'over the limit of 512 MiB'],
])('explains bad %s data, case %#', async (kind, edit, message) => {
  await expect(load(edited(kind, edit))).rejects.toThrow(message);
});

test.each(['Draco', 'EXT_meshopt'])(
  'damaged %s data gives a mesh or a fault, and harms no later load',
  async (kind) => {
    const random = seeded(12);
    let faults = 0;
    for (let round = 0; round < 60; round++) {
      const glb = edited(kind, (_, data) => (data[random.whole(random.pick([60, data.length]))] = random.whole(256)));
      await load(glb).catch(({ cause }) => {
        faults++;
        expect(cause.constructor.name, cause.stack).toBe('Fault');
      });
    }
    expect(faults).toBeGreaterThan(5);
    expectSameSurface(await meshOf(glbOf(KINDS[kind]())), await meshOf(glbOf(gltfOf(RING))));
  },
);

test('with no WebAssembly, says so, or reads the plain copy that a file has', async () => {
  const [draco, meshopt] = [glbOf(KINDS.Draco()), glbOf(KINDS.EXT_meshopt())];
  const withCopy = edited('EXT_meshopt', (json) => (json.buffers[1].uri = dataUrl(gltfOf(RING).data)));
  vi.stubGlobal('WebAssembly', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  await expect(load(draco)).rejects.toThrow('Draco compression, whose decoder needs WebAssembly');
  await expect(load(meshopt)).rejects.toThrow('Meshopt compression, whose decoder needs WebAssembly');
  expect((await meshOf(withCopy)).positions).toEqual(RING.positions);
});
