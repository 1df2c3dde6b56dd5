import { expect, test } from 'vitest';
import { checkScene } from '../../src/scene/check';
import { share } from '../../src/scene/share';
import { seeded } from '../support/random';

/** A mesh that counts how often its first number is read. */
function watchedMesh() {
  const seen = { reads: 0 };
  const get = (list, key) => ((seen.reads += key === '0'), list[key]);
  return { seen, mesh: { type: 'mesh', positions: new Proxy([0, 0, 0, 1, 0, 0, 0, 1, 0], { get }) } };
}

test('a mesh is read once however many objects have it, and not again when one of them moves', () => {
  const { seen, mesh } = watchedMesh();
  const objects = Array.from({ length: 50 }, (_, x) => ({ geometry: { ...mesh }, position: [x, 0, 0] }));
  const scene = checkScene({ objects });
  const moved = share(scene, checkScene({ objects: objects.with(3, { geometry: mesh, position: [0, 9, 0] }) }, scene));
  expect([seen.reads, moved.objects[3].position, moved.objects[4] === scene.objects[4]]).toEqual([1, [0, 9, 0], true]);
});

test('whatever is done to a list of objects, in place or not, checking it again gives what a first check would', () => {
  const { pick } = seeded(14);
  let objects = [{ position: [0, 0, 0] }, { material: { diffuse: [1, 0, 0] } }];
  let scene = checkScene({ objects });
  const outcome = (from) => {
    try {
      return checkScene({ objects }, from);
    } catch (error) {
      return error.message;
    }
  };
  const edits = [
    () => {},
    () => {},
    () => (objects = [...objects]),
    () => objects.length < 5 && objects.push({}),
    () => objects.length > 1 && objects.shift(),
    () => objects.reverse(),
    (object) => (object.id = pick([undefined, 'object-1', 'object-2', 'pot'])),
    (object) => (object.scale = pick([1, 2, undefined])),
    (object) => delete object[pick(['id', 'scale', 'material'])],
    (object) => ((object.position ??= [0, 0, 0])[1] = pick([0, 1])),
    (object) => ((object.material ??= {}).shininess = pick([1, 2, 3, -1])),
  ];
  for (let round = 0; round < 3000; round++) {
    pick(edits)(pick(objects));
    for (let again = pick([1, 3]); again--;) {
      const next = outcome(scene);
      expect(next).toEqual(outcome());
      if (typeof next !== 'string') scene = share(scene, next);
    }
  }
});
