import { renderScene } from 'react-lighting-widgets';
import { probeScene } from 'react-lighting-widgets/core';
import { prepareShape } from '../../../src/geometry/prepare';
import * as components from './components.jsx';
import { crowdOf, fiberThroughReact, oursThroughReact, spotAt, spotLight, threeCrowd } from './crowd.jsx';
import { freeGpu, hurryFrames, longestStall } from './freeGpu.js';
import { meterGpu, pageBytes } from './meter.js';
import * as renderers from './renderers.js';
import { finish, lightsAt, sceneOf, SIZE, timed } from './subject.js';

const SMALL = { width: 160, height: 120 };
const WARM_UP = 4;

const sphereOf = (triangles) => ({ type: 'sphere', segments: Math.round(Math.sqrt(triangles)) });
const nextFrame = () => new Promise(requestAnimationFrame);

/** Times the contestants' frames in turn, in an order that rotates. */
async function race(contestants, rounds, inputAt, between = () => {}) {
  const names = Object.keys(contestants);
  const times = Object.fromEntries(names.map((name) => [name, []]));
  for (let frame = -WARM_UP; frame < rounds; frame++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names.at((frame + turn) % names.length);
      await between();
      const time = await timed(() => contestants[name](inputAt(frame)));
      if (frame >= 0) times[name].push(time);
    }
  }
  return times;
}

function pixelsOf(gl) {
  const pixels = new Uint8Array(4 * SIZE.width * SIZE.height);
  gl.readPixels(0, 0, SIZE.width, SIZE.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return pixels;
}

/** Scenes that differ from the usual one in one count. */
const SCALED = {
  triangles: (count, frame) => sceneOf(lightsAt(2, frame), sphereOf(count)),
  lights: (count, frame) => sceneOf(lightsAt(count, frame)),
  canvases: (_, frame) => sceneOf(lightsAt(2, frame)),
  objects(count, frame) {
    const scene = sceneOf(lightsAt(2, frame), sphereOf(256));
    const placeOf = (i) => [(i % 40) / 13 - 1.5, Math.floor(i / 40) / 13 - 1, 0];
    return {
      ...scene,
      objects: Array.from({ length: count }, (_, i) => ({ ...scene.objects[0], position: placeOf(i), scale: 0.035 })),
    };
  },
};

/** The address of a 4,096² image. A PNG is translucent. */
async function largeImage(type) {
  const image = new ImageData(4096, 4096);
  image.data.forEach((_, i) => (image.data[i] = i % 4 === 3 ? 254 : 128 + 100 * Math.sin(i / 97) * Math.sin(i / 1e6)));
  const canvas = new OffscreenCanvas(4096, 4096);
  canvas.getContext('2d').putImageData(image, 0, 0);
  return URL.createObjectURL(await canvas.convertToBlob({ type }));
}

globalThis.bench = {
  async frames(lights) {
    const draw = { ours: await renderers.ours(), three: renderers.three(lights), hand: renderers.hand(lights) };
    const finished = Object.entries(draw).map(([name, frame]) => [name, (lamps) => finish(frame(lamps))]);
    const times = await race(Object.fromEntries(finished), Math.max(5, Math.round(160 / lights)), (frame) =>
      lightsAt(lights, frame),
    );
    const [a, b] = [draw.ours, draw.hand].map((frame) => pixelsOf(frame(lightsAt(lights, 0))));
    return { ...times, difference: a.filter((value, i) => Math.abs(value - b[i]) > 2).length / a.length };
  },

  // Two frames pass between turns, so that neither pays for showing the other's picture.
  mountedFrames: () =>
    race(
      { ours: components.ours(1, SIZE), fiber: components.fiber(1, SIZE) },
      15,
      (frame) => lightsAt(8, frame),
      () => nextFrame().then(nextFrame),
    ),

  async crowdFrames(count, shadows) {
    const scene = { ...crowdOf(count, { floor: true, shadows }), lights: [spotLight(spotAt(0))] };
    const [ours, three] = [await renderers.oursFor(scene, (at) => [spotLight(at)]), threeCrowd(count, shadows)];
    return race({ ours: (at) => finish(ours(at)), three: (at) => finish(three(at)) }, 9, spotAt);
  },

  /** The clock is too coarse for one move, so each time is the mean of ten. */
  async script(count, options = {}) {
    freeGpu();
    hurryFrames();
    const tenOf = (move) => async (frame) => {
      for (let k = 0; k < 10; k++) await move(spotAt(10 * frame + k));
    };
    const movers = { ours: tenOf(oursThroughReact(count, options)), fiber: tenOf(fiberThroughReact(count, options)) };
    const times = await race(
      movers,
      15,
      (frame) => frame,
      () => new Promise((resolve) => setTimeout(resolve, 20)),
    );
    return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, all.map((time) => time / 10)]));
  },

  /** The light hangs among the objects, so it needs all six faces. */
  async areaDraws(isMixed) {
    const counts = freeGpu();
    const scene = crowdOf(49, { floor: true, shadows: true });
    const shapes = ['sphere', 'cube', 'torus', 'cone', 'cylinder', 'teapot'];
    const vary = (object, i) => (i < 49 ? { ...object, geometry: shapes[i % 6], material: { shininess: i } } : object);
    const lights = [{ type: 'area', position: [0.2, 0.8, 0.1], direction: [0, -1, 0] }];
    await renderScene({ ...scene, objects: isMixed ? scene.objects.map(vary) : scene.objects, lights }, SIZE);
    counts.draws = 0;
    lights[0].position = [0.3, 0.8, 0.1];
    await renderScene({ ...scene, objects: isMixed ? scene.objects.map(vary) : scene.objects, lights }, SIZE);
    return counts.draws;
  },

  async stall(change) {
    // An image is read with drawImage, which a free GPU would skip.
    if (!change.map) freeGpu();
    const show = components.canvases(1, SIZE);
    const scene = sceneOf(lightsAt(2, 0), change.map ? 'sphere' : sphereOf(1e6));
    await show(scene);
    const { shading, overlays } = change;
    const material = change.map && { map: await largeImage(change.map) };
    await new Promise((resolve) => setTimeout(resolve, 500));
    return longestStall(() => show({ ...scene, shading, objects: [{ ...scene.objects[0], overlays, material }] }));
  },

  async turns() {
    const [large, small] = [SIZE, SMALL].map((size) => components.ours(1, size));
    const both = (frame) => Promise.all([large, small].map((show) => show(lightsAt(1, frame))));
    await both(0);
    const { set, ...rest } = Object.getOwnPropertyDescriptor(HTMLCanvasElement.prototype, 'width');
    let resizes = 0;
    Object.defineProperty(HTMLCanvasElement.prototype, 'width', {
      ...rest,
      set(width) {
        resizes++;
        set.call(this, width);
      },
    });
    for (let frame = 1; frame <= 60; frame++) await both(frame);
    return resizes;
  },

  async edits() {
    const show = components.canvases(1, SMALL);
    const scene = sceneOf(lightsAt(8, 0));
    await show(scene);
    const totals = meterGpu();
    for (const change of [
      { material: { diffuse: 'teal' } },
      { position: [0.1, 0, 0] },
      { material: { shininess: 200 } },
    ]) {
      await show({ ...sceneOf(lightsAt(8, 1)), objects: [{ ...scene.objects[0], ...change }] });
    }
    return totals;
  },

  firstPicture: (who) => timed(() => components[who](1, SIZE)(lightsAt(2, 0))),

  gallery: (who) => timed(() => components[who](48, SMALL)(lightsAt(2, 0))),

  async addLight(who, count) {
    const show = components[who](1, SIZE);
    for (let frame = 0; frame < 3; frame++) await show(lightsAt(count - 1, frame));
    await nextFrame().then(nextFrame);
    return timed(() => show(lightsAt(count, 0)));
  },

  async scaled(what, count) {
    // The context and the compiled code are the same at any size, so they are made before the clock starts.
    await components.canvases(1, { width: 8, height: 6 })(sceneOf(lightsAt(what === 'lights' ? 9 : 2, 0), 'cube'));
    const [before, gpu] = [pageBytes(), meterGpu()];
    const show =
      what === 'canvases' ? components.canvases(count, { width: 128, height: 96 }) : components.canvases(1, SIZE);
    const first = await timed(() => show(SCALED[what](count, 0)));
    const next = [];
    for (let frame = 1; frame <= 5; frame++) next.push(await timed(() => show(SCALED[what](count, frame))));
    return { first, next: next.toSorted((a, b) => a - b)[2], megabytes: (pageBytes() - before + gpu.bytes) / 1e6 };
  },

  async trace(triangles) {
    const { objects, ...scene } = sceneOf(lightsAt(1, 20), sphereOf(triangles));
    const floor = { geometry: 'plane', scale: 4, position: [0, -1, 0] };
    const draw = (samples) =>
      renderScene({ ...scene, objects: [...objects, floor], shading: { illumination: 'global', samples } }, SMALL);
    // The first call builds the hierarchy and compiles the shader.
    await draw(1);
    return timed(() => draw(32));
  },

  async probe() {
    const { positions, normals, indices } = prepareShape(sphereOf(100_000));
    const scene = {
      ...sceneOf(lightsAt(2, 0), { type: 'mesh', positions, normals, indices }),
      shading: { shadows: true },
    };
    const times = [];
    for (let i = 0; i <= 21; i++)
      times.push(await timed(() => probeScene(scene, { ...SIZE, x: 200 + 10 * i, y: 240 })));
    return times.slice(1);
  },
};
