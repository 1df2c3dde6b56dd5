import { loadScene } from '../../../src/renderer/picture/loadScene';
import { SceneRenderer } from '../../../src/renderer/picture/sceneRenderer';
import { checkScene } from '../../../src/scene/check';
import { share } from '../../../src/scene/share';
import { Lease } from '../../../src/stage/assets';
import { BLINN } from '../../support/authored-blinn.js';
import { finish, lightsAt, sceneOf, SIZE, timed } from '../render/subject.js';

const WARM_UP = 4;

/** Returns what draws one frame of the usual sphere under this model, from checking the scene to the last pixel. */
function contestant(model) {
  const [renderer, lease] = [new SceneRenderer(({ gl }) => gl), new Lease()];
  const { objects, ...rest } = sceneOf([]);
  let scene = checkScene({ ...rest, objects: [{ ...objects[0], material: { ...objects[0].material, model } }] });
  let loaded;
  return async (lights) => {
    scene = share(scene, checkScene({ ...scene, lights: sceneOf(lights).lights }, scene));
    loaded = await lease.finish((need) => loadScene(scene, need, undefined, loaded));
    finish(renderer.start(loaded, () => ({ ...SIZE, antialias: true, pixelRatio: 1 })).picture);
  };
}

/** The frame times of the author's Blinn and of the built-in one, which take turns to go first. */
const race = async (lights, rounds) => {
  const draws = [contestant(BLINN), contestant('blinn')];
  const times = [[], []];
  for (let frame = -WARM_UP; frame < rounds; frame++) {
    for (const k of frame % 2 ? [0, 1] : [1, 0]) {
      const time = await timed(() => draws[k](lightsAt(lights, frame)));
      if (frame >= 0) times[k].push(time);
    }
  }
  return times;
};

globalThis.bench = { race };
