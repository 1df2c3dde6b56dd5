import { expect, test } from 'vitest';
import { dataUrl, glbOf, gltfOf } from '../../support/model-files';
import { areasOf, atCorners, load, PNG } from './helpers';

function square(edit, indices = [0, 1, 2, 2, 1, 3]) {
  const document = gltfOf({
    positions: Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0),
    normals: Float32Array.of(0.6, 0, 0.8, 0, 0, 1, 0, 0, 1, 0, 0, 1),
    uvs: Float32Array.of(0, 0.25, 1, 0, 0, 1, 1, 1),
    indices: Uint32Array.from(indices),
  });
  edit(document.json, document.json.meshes[0].primitives[0]);
  return document;
}

const loadGlb = (...args) => load(glbOf(square(...args)));

test('applies nested transforms to each instance, and keeps a mirrored one facing out', async () => {
  const { parts } = await loadGlb((json) => {
    json.nodes = [
      { translation: [10, 0, 0], children: [1, 2] },
      { name: 'mirrored', mesh: 0, scale: [-2, 1, 1] },
      { name: 'turned', mesh: 0, rotation: [0, Math.SQRT1_2, 0, Math.SQRT1_2] },
    ];
  });
  expect(parts.map(({ name }) => name)).toEqual(['mirrored', 'turned']);
  expect(areasOf(parts[0].geometry)[0]).toEqual([0, 0, 1]);
  expect(atCorners(parts[0].geometry, 'normals')[0]).toEqual([-0.3511, 0, 0.9363]);
  expect(atCorners(parts[1].geometry)[1]).toEqual([10, 0, -1]);
});

test.each([
  [5, [0, 1, 2, 3]],
  [6, [0, 1, 3, 2]],
])('reads mode %i', async (mode, indices) => {
  const { parts } = await loadGlb((_, primitive) => (primitive.mode = mode), indices);
  expect(areasOf(parts[0].geometry).flat()).toEqual([0, 0, 0.5, 0, 0, 0.5]);
});

test("leaves out a vertex that only a strip's stitches use", async () => {
  const { parts } = await loadGlb((_, primitive) => (primitive.mode = 5), [0, 1, 2, 2, 3, 3]);
  expect([...parts[0].geometry.positions]).toEqual([0, 0, 0, 1, 0, 0, 0, 1, 0]);
});

test('reads sparse values, and only the vertices that a primitive uses', async () => {
  const { parts } = await loadGlb(
    (json) => {
      const indices = { bufferView: 3, componentType: 5125 };
      json.accessors[0].sparse = { count: 1, indices, values: { bufferView: 1 } };
    },
    [3, 2, 1],
  );
  expect([...parts[0].geometry.positions]).toEqual([Math.fround(0.6), 0, Math.fround(0.8), 0, 1, 0, 1, 0, 0]);
});

test('maps a material to Phong, with separate, embedded and missing resources', async () => {
  const { json, data } = square((json, primitive) => {
    primitive.material = 0;
    json.buffers[0].uri = 'my%20data.bin';
    json.images = [{ uri: dataUrl(PNG) }, { uri: 'gone.png' }];
    json.textures = [{ source: 0, sampler: 0 }, { source: 1 }];
    json.samplers = [{ wrapS: 33071, magFilter: 9728 }];
    const baseColorTexture = { index: 0, extensions: { KHR_texture_transform: { scale: [2, 4] } } };
    const factors = { baseColorFactor: [1, 0.214, 0, 0.5], metallicFactor: 0, roughnessFactor: 0.5 };
    json.materials = [
      { pbrMetallicRoughness: { ...factors, baseColorTexture }, normalTexture: { index: 1 }, alphaMode: 'BLEND' },
    ];
  });
  const { parts, warnings } = await load(JSON.stringify(json), { 'my data.bin': data });
  expect(parts[0].material).toMatchObject({
    diffuse: [1, expect.closeTo(0.5), 0],
    specular: Array(3).fill(expect.closeTo(0.3)),
    shininess: 30,
    opacity: 0.5,
    map: { source: expect.any(File), wrap: 'clamp', magFilter: 'nearest', repeat: [2, 4], offset: [0, -3] },
  });
  expect(atCorners(parts[0].geometry, 'uvs')[0]).toEqual([0, 0.75]);
  expect(warnings).toEqual([expect.stringContaining('"gone.png" is left out')]);
});

test.each([
  [(json) => (json.extensionsRequired = ['ACME_mesh_packing']), /ACME_mesh_packing/],
  [(json) => (json.accessors[0].count = 1e6), /accessors\[0\]: it claims 1,000,000 entries/],
  [(json) => (json.accessors[3].count = 3e9), /limit of 5,000,000 triangles/],
  [(json) => (json.nodes[0].children = [0]), /nodes\[0\]: .*own ancestor/],
  [(json) => (json.nodes[0].mesh = 4), /nodes\[0\]: meshes\[4\] is out of range/],
  [(json) => (json.nodes[0].scale = 'big'), /nodes\[0\].scale: expected 3 finite numbers/],
  [(json) => (json.buffers[0].uri = 'a.bin'), /buffers\[0\], "a.bin": it was not found/],
  [(json) => (json.asset.version = '1.0'), /glTF "1.0"/],
  [(_, primitive) => (primitive.mode = 0), /point cloud/],
])('refuses a bad document: %$', async (edit, message) => {
  await expect(loadGlb(edit)).rejects.toThrow(message);
});

test('refuses an index out of range', async () => {
  await expect(loadGlb(() => {}, [0, 1, 4])).rejects.toThrow('primitives[0], index 2: vertex 4 is out of range');
});
