import { materials, parseScene } from 'react-lighting-widgets/core';
import { expect, test } from 'vitest';
import { checkScene } from '../../src/scene/check';
import { share } from '../../src/scene/share';

const withMesh = (mesh) => ({
  objects: [{ geometry: { type: 'mesh', positions: [0, 0, 0, 1, 0, 0, 0, 1, 0], ...mesh } }],
});
const point = { type: 'point', position: [0, 1, 0] };

test('defaults are filled in, and names stay names', () => {
  const scene = parseScene({ objects: [{ material: 'gold' }], lights: [{ ...point, color: 'tomato', id: undefined }] });
  expect(scene.version).toBe(1);
  expect(scene.objects[0]).toMatchObject({ id: 'object-1', geometry: 'teapot', material: 'gold', scale: 1 });
  expect(scene.lights[0]).toMatchObject({ id: 'light-1', color: 'tomato', intensity: 1, attenuation: { constant: 1 } });
  expect(scene.shading).toMatchObject({ interpolation: 'phong', model: 'blinn' });
  expect(parseScene(scene)).toEqual(scene);
});

test('a made-up id avoids the given ones', () => {
  const { lights } = parseScene({ lights: [point, { ...point, id: 'light-1' }] });
  expect(lights.map(({ id }) => id)).toEqual(['light-2', 'light-1']);
});

test('there are 24 presets', () => {
  expect(Object.keys(materials)).toHaveLength(24);
  expect(materials.brass.shininess).toBe(27.8974);
});

test.each([
  [{ objects: [{ material: 'brasss' }] }, 'objects[0].material: no preset "brasss"; did you mean "brass"?'],
  [{ objects: [{ material: 'constructor' }] }, 'no preset "constructor"; use one of "brass"'],
  [{ objects: [{ geometry: 'shpere' }] }, 'objects[0].geometry: no shape "shpere"; did you mean "sphere"?'],
  [
    { objects: [{ geometry: { type: 'cone', segments: 2000 } }] },
    'segments: expected a whole number from 1 to 1,024, got 2000',
  ],
  [
    { objects: [{ geometry: { type: 'cube', segments: 1024 } }] },
    '12,582,912 triangles is over the limit of 5,000,000',
  ],
  [{ objects: [{ scale: [1, 0, 1] }] }, 'objects[0].scale: [1, 0, 1] flattens'],
  [
    { objects: [{ position: [0, NaN, 0] }] },
    'objects[0].position: expected three finite numbers, [x, y, z], got [0, NaN, 0]',
  ],
  [{ objects: Array(1001).fill({}) }, 'objects: 1,001 objects is over the limit of 1,000'],
  [{ lights: Array(257).fill(point) }, 'lights: 257 lights is over the limit of 256'],
  [
    { lights: [{ type: 'point', positon: [0, 0, 0] }] },
    'lights[0].positon: unknown key "positon"; did you mean "position"?',
  ],
  [{ lights: [{ type: 'point' }] }, 'lights[0].position: this is missing'],
  [{ lights: [{ type: 'spott' }] }, 'lights[0].type: no light type "spott"; did you mean "spot"?'],
  [
    { lights: [{ ...point, attenuation: { constant: 0 } }] },
    'lights[0].attenuation: constant, linear and quadratic are all 0',
  ],
  [{ lights: Array(2).fill({ ...point, id: 'key' }) }, 'two lights have the id "key"'],
  [{ ambient: 'constructor' }, 'ambient: "constructor" is not a colour'],
  [{ background: '#ff000080' }, 'background: "#ff000080" is see-through'],
  [{ camera: { position: [1, 1, 1], target: [1, 1, 1] } }, 'camera: position and target are both [1, 1, 1]'],
  [withMesh({ indices: [0, 1, 3] }), 'objects[0].geometry.indices[2]: no vertex 3; use a whole number from 0 to 2'],
  [withMesh({ normals: [0, 0, 1] }), 'normals: has 3 numbers, but 3 vertices need 9'],
  [withMesh({ positions: [0, 0, Infinity] }), 'positions: entry 2 is Infinity'],
  [
    { objects: [{ material: { map: { source: { width: 2, height: 1, data: [0, 0, 0, 0] } } } }] },
    'map.source.data: has 4 numbers, but 2 × 1 RGBA pixels need 8',
  ],
  [
    { objects: [{ material: { map: { source: { width: 1, height: 1, data: [0.5, 0, 0, 1] } } } }] },
    'entry 0 is 0.5; use whole numbers from 0 to 255',
  ],
  [
    { objects: [{ material: { map: { source: 'a.png', wrap: 'miror' } } }] },
    'map.wrap: no wrap mode "miror"; did you mean "mirror"?',
  ],
  [{ objects: [{ material: { normalMap: 'marble' } }] }, 'normalMap: a volume can only be a map'],
  [null, 'scene: expected an object, got null'],
  [[], 'scene: expected an object, got []'],
])('a bad scene says where and why (%#)', (scene, message) => {
  expect(() => parseScene(scene)).toThrow(message);
});

test('share keeps the identity of every part that did not change', () => {
  const before = parseScene(withMesh({}));
  const after = share(before, parseScene({ ...withMesh({}), ambient: 'red' }));
  expect(after.ambient).toBe('red');
  expect(after.objects).toBe(before.objects);
  expect(share(before, parseScene(withMesh({})))).toBe(before);
});

test('an edit is checked without reading the parts that it kept', () => {
  let reads = 0;
  const positions = new Proxy([0, 0, 0, 1, 0, 0, 0, 1, 0], { get: (list, key) => (reads++, list[key]) });
  const before = checkScene({ ...withMesh({ positions }), shading: { shadows: true } });
  reads = 0;
  const after = checkScene({ ...before, lights: [point] }, before);
  expect([reads, after.objects === before.objects, after.lights[0].id]).toEqual([0, true, 'light-1']);

  expect(() => checkScene({ ...before, lights: [{ type: 'point' }] }, before)).toThrow('lights[0].position');
  expect(() => checkScene({ ...before, lights: Array(9).fill(point) }, before)).toThrow('9 lights cast shadows');
  expect(() => checkScene({ ...before, camera: before.shading }, before)).toThrow('camera.interpolation');
  checkScene(before);
  expect(reads).toBeGreaterThan(0);
});
