const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { loadModel } = require('react-lighting-widgets/models');

const corners = Buffer.from(Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0).buffer);
const files = {
  'a.obj': 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n',
  'a.gltf': JSON.stringify({
    asset: { version: '2.0' },
    meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
    accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: 'VEC3' }],
    bufferViews: [{ buffer: 0, byteLength: 36 }],
    buffers: [{ uri: 'a.bin', byteLength: 36 }],
  }),
  'a.bin': corners,
};

const folder = mkdtempSync(join(tmpdir(), 'models-'));
for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
afterAll(() => rmSync(folder, { recursive: true }));

test.each(['a.obj', 'a.gltf'])('loadModel reads %s from a path', async (name) => {
  const { parts } = await loadModel(join(folder, name));
  expect([...parts[0].geometry.positions]).toEqual([0, 0, 0, 1, 0, 0, 0, 1, 0]);
});

// check.js writes these.
test.each(['draco.glb', 'meshopt.glb', 'ring.zip'])('loadModel unpacks %s', async (name) => {
  const { parts } = await loadModel(join(__dirname, name));
  expect(parts[0].geometry.indices).toHaveLength(432);
});
