import { parseScene } from 'react-lighting-widgets/core';
import { describe, expect, test } from 'vitest';
import { addAccessor, dataUrl, glbOf, gltfOf } from '../../support/model-files';
import { areasOf, atCorners, load, PNG } from './helpers';

/** Two triangles, with a fold of 33° between them. `edit` also gets a way to add data. */
function loadFold(edit, options) {
  const document = gltfOf({
    positions: Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, -1, 0, Math.tan((33 * Math.PI) / 180)),
    normals: Float32Array.of(0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1),
    uvs: new Float32Array(8),
    indices: Uint32Array.of(0, 1, 2, 0, 2, 3),
  });
  const { json } = document;
  edit(json, json.meshes[0].primitives[0], (type, values) => addAccessor(document, type, values));
  return load(glbOf(document), {}, options);
}

const firstTriangle = ({ geometry }) => atCorners(geometry).slice(0, 3).flat();
const forEachVertex = (values) => Array(4).fill(values).flat();

test('a primitive with no normals is flat', async () => {
  const { parts } = await loadFold((_, primitive) => delete primitive.attributes.NORMAL);
  const sides = [Array(3).fill([0, 0, 1]), Array(3).fill([0.5446, 0, 0.8387])];
  expect(atCorners(parts[0].geometry, 'normals')).toEqual(sides.flat());
});

test("morph targets apply by the node's weights, or else the mesh's", async () => {
  const { parts } = await loadFold((json, primitive, add) => {
    const empty = json.accessors.push({ type: 'VEC3', componentType: 5126, count: 4 }) - 1;
    const lift = { POSITION: add('VEC3', forEachVertex([0, 0, 2])), NORMAL: add('VEC3', forEachVertex([1, 0, 0])) };
    primitive.targets = [lift, { POSITION: empty }];
    json.meshes[0].weights = [0.5, 1];
    json.nodes = [{ mesh: 0 }, { mesh: 0, weights: [0, 0] }, { mesh: 0, translation: [5, 0, 0] }];
    json.scenes[0].nodes = [0, 1, 2];
  });
  expect(parts.map(({ geometry }) => atCorners(geometry)[0]).flat()).toEqual([0, 0, 1, 0, 0, 0, 5, 0, 1]);
  expect(atCorners(parts[0].geometry, 'normals')[0]).toEqual([0.5, 0, 1]);
});

describe('a skinned mesh', () => {
  /** The second joint is bound at x = 1, and now stands 2 higher. It has all of vertex 1 and half of vertex 2. */
  const skinned =
    (root, joint = 1) =>
    (json, primitive, add) => {
      primitive.attributes.JOINTS_0 = add('VEC4', forEachVertex([0, joint, 0, 0]));
      primitive.attributes.WEIGHTS_0 = add('VEC4', [1, 0, 0, 0, 0, 1, 0, 0, 0.4, 0.4, 0, 0, 0, 0, 0, 0]);
      const bind = (x) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -x, 0, 0, 1];
      json.skins = [{ joints: [1, 2], inverseBindMatrices: add('MAT4', [...bind(0), ...bind(1)]) }];
      json.nodes = [{ mesh: 0, skin: 0, scale: [9, 9, 9] }, { ...root, children: [2] }, { translation: [1, 2, 0] }];
    };

  test('follows its joints, and not its node', async () => {
    const { parts } = await loadFold(skinned({ translation: [0, 0, 7] }));
    expect(firstTriangle(parts[0])).toEqual([0, 0, 7, 1, 2, 7, 0, 2, 7]);
  });

  test('turns its normals, and faces out in a mirror', async () => {
    const { parts } = await loadFold((json, primitive, add) => {
      skinned({ scale: [1, 1, -1] })(json, primitive, add);
      json.materials = [{}];
      primitive.material = 0;
    });
    expect(atCorners(parts[0].geometry, 'normals')[0]).toEqual([0, 0, -1]);
    expect(areasOf(parts[0].geometry)[0]).toEqual([0, 0, -1]);
  });

  test('keeps its detail far off', async () => {
    const { parts } = await loadFold(skinned({ translation: [0, 1e9, 0] }), { recenter: true });
    expect(areasOf(parts[0].geometry)[0]).toEqual([0, 0, 1]);
  });

  test('is refused for a joint that is missing, or its own ancestor', async () => {
    await expect(loadFold(skinned({}, 5))).rejects.toThrow('joint 5 is out of range; its skin has 2');
    const looped = (json, ...rest) => {
      skinned({})(json, ...rest);
      json.nodes[2].children = [1];
    };
    await expect(loadFold(looped)).rejects.toThrow('its own ancestor');
  });
});

async function read(material, edit = () => {}) {
  const { parts, warnings } = await loadFold((json, primitive, add) => {
    primitive.material = 0;
    Object.assign(json, { materials: [material], images: [{ uri: dataUrl(PNG) }], textures: [{ source: 0 }] });
    edit(json, primitive, add);
  });
  parseScene({ objects: [{ material: parts[0].material }] });
  return { material: parts[0].material, warnings };
}

const texture = { index: 0 };
const image = { source: expect.any(File) };
const faint = { pbrMetallicRoughness: { baseColorFactor: [1, 1, 1, 0.25], baseColorTexture: texture } };
const near = (...values) => values.map((value) => expect.closeTo(value, 2));
const stronger = { KHR_materials_emissive_strength: { emissiveStrength: 2 } };

test.each([
  [faint, { doubleSided: false, alphaMode: 'opaque', opacity: 1 }],
  [{ doubleSided: true }, { doubleSided: true }],
  [
    { ...faint, alphaMode: 'BLEND' },
    { alphaMode: 'blend', opacity: 0.25 },
  ],
  [
    { ...faint, alphaMode: 'MASK' },
    { alphaMode: 'mask', alphaCutoff: 0.5, opacity: 0.25 },
  ],
  [{ alphaMode: 'MASK', alphaCutoff: 0.1 }, { alphaCutoff: 0.1 }],
  [{ emissiveFactor: [0.3, 0.7, 0.3] }, { emission: near(0.584, 0.854, 0.584), diffuse: near(0.146, 0.146, 0.146) }],
  [{ emissiveFactor: [1, 0, 0], pbrMetallicRoughness: { metallicFactor: 0 } }, { diffuse: [0, 1, 1] }],
  [{ emissiveFactor: [0.107, 0, 0], extensions: stronger }, { emission: near(0.5, 0, 0) }],
  [
    { emissiveFactor: [1, 1, 1], emissiveTexture: texture },
    { emission: [1, 1, 1], emissionMap: image, diffuse: [1, 1, 1] },
  ],
  [{ ...faint, emissiveFactor: [0, 0, 1] }, { emissionMap: { source: { data: [255, 255, 255, 255] } } }],
])('reads the material %j', async (material, expected) => {
  expect(await read(material)).toMatchObject({ material: expected, warnings: [] });
});

test('a texture has a wrap for each axis', async () => {
  const wrapOf = async (sampler) => {
    const { material } = await read(faint, (json) => {
      json.samplers = [sampler];
      json.textures[0].sampler = 0;
    });
    return material.map;
  };
  expect(await wrapOf({ wrapS: 33071 })).toEqual({ ...image, wrap: 'clamp', wrapT: 'repeat' });
  expect(await wrapOf({ wrapT: 33648 })).toEqual({ ...image, wrapT: 'mirror' });
});

test('a turned texture is read where KHR_texture_transform says', async () => {
  const moved = { offset: [0.2, 0.7], scale: [2, 3], rotation: 0.6 };
  const baseColorTexture = { index: 0, extensions: { KHR_texture_transform: moved } };
  const { material, warnings } = await read({ pbrMetallicRoughness: { baseColorTexture } });
  const { repeat, rotation, offset } = material.map;
  const turn = (angle, x, y) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
  const [u, v] = [0.3, 0.9];
  const [x, y] = turn(-moved.rotation, u * moved.scale[0], v * moved.scale[1]);
  const [s, t] = turn((rotation * Math.PI) / 180, u * repeat[0], (1 - v) * repeat[1]);
  expect([s + offset[0], 1 - t - offset[1]]).toEqual(near(x + moved.offset[0], y + moved.offset[1]));
  expect(warnings).toEqual([]);
});

const colored = (alpha) => (_, primitive, add) =>
  (primitive.attributes.COLOR_0 = add('VEC4', forEachVertex([1, 0, 0, alpha])));

test.each([
  ['occlusion textures', { occlusionTexture: texture }],
  ['metallic-roughness textures', { pbrMetallicRoughness: { metallicRoughnessTexture: texture } }],
  ['a second set of texture coordinates', { ...faint, normalTexture: { index: 0, texCoord: 1 } }],
  ['refraction', { extensions: { KHR_materials_transmission: { transmissionFactor: 1 } } }],
  ['alpha of vertex colours', { alphaMode: 'BLEND' }, colored(0.5)],
  ['unlit material with vertex colours', { extensions: { KHR_materials_unlit: {} } }, colored(1)],
  ['"KHR_materials_sheen"', {}, (json) => (json.extensionsUsed = ['KHR_materials_sheen', 'KHR_materials_unlit'])],
  ['animations', {}, (json) => (json.animations = [{}])],
  ['2 scenes', {}, (json) => json.scenes.push({})],
])('a warning names %s', async (words, material, edit) => {
  expect((await read(material, edit)).warnings).toEqual([expect.stringContaining(words)]);
});
