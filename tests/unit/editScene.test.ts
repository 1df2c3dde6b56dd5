import { describe, expect, test } from 'vitest';
import { editScene, materials } from '../../src/core';
import { checkScene } from '../../src/scene/check';
import { follow } from '../../src/scene/paths/walk';
import { randomLight, randomMaterial, seeded } from '../support/random';

const read = (scene, path) => follow(checkScene(scene), path).value;

function frozen(value) {
  if (typeof value === 'object') Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

const scene = frozen({
  objects: [
    { id: 'ring', geometry: 'torus', material: 'gold', scale: 2 },
    { id: 'v1.2', geometry: 'sphere', material: { diffuse: 'red', map: 'checker' } },
  ],
  lights: [
    { id: 'key', type: 'point', position: [0, 0, 4] },
    { id: 'sun', type: 'directional', direction: [0, 0, -1] },
    { id: 'spot', type: 'spot', position: [0, 3, 3], direction: [0, -1, -1] },
  ],
});

describe('editScene', () => {
  test('changes one value, and keeps the rest by identity', () => {
    const next = editScene(scene, { 'objects.ring.material': 'jade' });
    expect(next.objects[0]).toEqual({ id: 'ring', geometry: 'torus', material: 'jade', scale: 2 });
    expect(next.objects[1]).toBe(scene.objects[1]);
    expect(next.lights).toBe(scene.lights);
    expect(Object.keys(next)).toEqual(['objects', 'lights']);
  });

  test.each([
    ['objects.ring.material.shininess', 5, 'material', { ...materials.gold, shininess: 5 }],
    ['objects.0.scale.1', 3, 'scale', [2, 3, 2]],
    ['objects[0].rotation[1]', 45, 'rotation', [0, 45, 0]],
    ['objects.0.geometry.segments', 12, 'geometry', { type: 'torus', segments: 12 }],
    ['objects.0.overlays.wireframe', true, 'overlays', { wireframe: true }],
  ])('%s writes out only the shorthand that it changes', (path, value, key, expected) => {
    expect(editScene(scene, { [path]: value }).objects[0]).toEqual({ ...scene.objects[0], [key]: expected });
  });

  test('reaches into a named colour and a pattern, under an id with a dot', () => {
    const edits = { 'objects.v1.2.material.diffuse.2': 0.5, 'objects.v1.2.material.map.repeat.0': 4 };
    expect(editScene(scene, edits).objects[1].material).toEqual({
      diffuse: [1, 0, 0.5],
      map: { source: 'checker', repeat: [4, 1] },
    });
  });

  test('a preset stays a name when the edit changes nothing', () => {
    expect(editScene(scene, { 'objects.0.material.shininess': materials.gold.shininess })).toBe(scene);
  });

  test('edits the defaults of an empty scene', () => {
    const before = checkScene({});
    const after = checkScene(editScene({}, { 'lights.0.intensity': 2, 'objects.0.position.0': 1 }));
    expect(after.lights).toEqual([{ ...before.lights[0], intensity: 2 }, ...before.lights.slice(1)]);
    expect(after.objects).toEqual([{ ...before.objects[0], position: [1, 0, 0] }]);
  });

  test('undefined restores a default', () => {
    expect(editScene({ camera: { fov: 10 } }, { 'camera.fov': undefined })).toEqual({ camera: {} });
  });

  test('one set of edits may pass through a bad scene', () => {
    const edits = {
      'lights.key.type': 'directional',
      'lights.key.position': undefined,
      'lights.key.direction': [1, 0, 0],
    };
    expect(editScene(scene, edits).lights[0]).toEqual({ id: 'key', type: 'directional', direction: [1, 0, 0] });
  });

  test('bearings: 90° is +x, a directional light comes from there, and a spot keeps its aim', () => {
    const { lights } = editScene(scene, {
      'lights.key.azimuth': 90,
      'lights.sun.azimuth': 90,
      'lights.spot.azimuth': 90,
    });
    expect(lights.map(({ position, direction }) => [position, direction])).toEqual([
      [[4, 0, 0], undefined],
      [undefined, [-1, 0, 0]],
      [
        [3, 3, 0],
        [-1, -1, 0],
      ],
    ]);
  });

  test('the camera swings round its target', () => {
    const camera = { position: [1, 1, 3], target: [1, 1, 1] };
    const edits = { 'camera.azimuth': -90, 'camera.distance': 5 };
    expect(editScene({ camera }, edits).camera).toEqual({ position: [-4, 1, 1], target: [1, 1, 1] });
  });

  test('a light that goes overhead comes back on its own side', () => {
    const back = editScene(scene, { 'lights.key.azimuth': 60, 'lights.0.elevation': 90, 'lights.key.elevation': 30 });
    expect(read(back, 'lights.key.azimuth')).toBeCloseTo(60, 3);
  });

  test.each([
    ['lights.kye.intensity', 1, 'did you mean "key"?'],
    ['lights.key.intensty', 1, 'did you mean "intensity"?'],
    ['shadng.model', 'toon', 'did you mean "shading"?'],
    ['shading.model', 'tonn', 'did you mean "toon"?'],
    ['objects.0.rotation.3', 1, 'use an index from 0 to 2'],
    ['objects.7.scale', 1, 'no object "7"'],
    ['camera.fov.x', 1, 'which has no parts'],
    ['lights.sun.distance', 1, 'infinitely far away'],
    ['lights.key.elevation', 91, 'lights.key.elevation'],
    ['lights.key.azimuth', 'left', 'lights.key.azimuth'],
    ['lights.key.cutoff', 20, 'cutoff'],
    ['__proto__.polluted', 1, 'no key "__proto__"'],
    ['camera.constructor', 1, 'no key "constructor"'],
    ['', 1, 'expected a path'],
  ])('refuses %s = %s', (path, value, message) => {
    expect(() => editScene(scene, { [path]: value })).toThrow(message);
  });

  test('refuses edits that are no record', () => {
    expect(() => editScene(scene, 'camera.fov')).toThrow('edits: expected values by their paths');
  });

  test('any number reads back as set, and every other keeps its value', () => {
    const ranges = {
      'lights.0.intensity': [0, 3],
      'lights.0.azimuth': [-179, 179],
      'lights.0.elevation': [-89, 89],
      'lights.0.diffuse.1': [0, 1],
      'camera.azimuth': [-179, 179],
      'camera.elevation': [-89, 89],
      'camera.distance': [1, 9],
      'camera.fov': [10, 90],
      'objects.0.material.shininess': [1, 200],
      'objects.0.material.specular.0': [0, 1],
      'objects.0.scale.2': [0.5, 2],
      'objects.0.rotation.0': [-90, 90],
    };
    const paths = Object.keys(ranges);
    for (let seed = 0; seed < 100; seed++) {
      const random = seeded(seed);
      const material = random.chance(0.5) ? random.pick(Object.keys(materials)) : randomMaterial(random);
      const before = frozen({ objects: [{ material }], lights: [randomLight(random)] });
      const path = random.pick(paths);
      const value = random.between(...ranges[path]);
      const after = editScene(before, { [path]: value });
      for (const one of paths) expect(read(after, one), one).toBeCloseTo(one === path ? value : read(before, one), 3);
    }
  });
});
