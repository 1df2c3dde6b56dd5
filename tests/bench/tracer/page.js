// A ball on a floor under one light, traced by this library or by three-gpu-pathtracer.
import { renderScene } from 'react-lighting-widgets';
import * as THREE from 'three';
import { WebGLPathTracer } from 'three-gpu-pathtracer';
import { CAMERA, DIFFUSE, finish, sceneOf, SEGMENTS, timed } from '../render/subject.js';

const SIZE = { width: 160, height: 120 };
const BOUNCES = 3;
const SAMPLES = 8;
const LAMP = [2, 3, 3];

// Each returns a function that traces a picture of some samples from the start.
const TRACERS = {
  ours() {
    const { objects, ...scene } = sceneOf([{ position: LAMP }]);
    const floor = { geometry: 'plane', scale: 4, position: [0, -1, 0], material: objects[0].material };
    return (samples) =>
      renderScene(
        { ...scene, objects: [...objects, floor], shading: { illumination: 'global', bounces: BOUNCES, samples } },
        SIZE,
      );
  },
  theirs() {
    const renderer = new THREE.WebGLRenderer();
    renderer.setSize(SIZE.width, SIZE.height, false);
    const camera = new THREE.PerspectiveCamera(CAMERA.fov, SIZE.width / SIZE.height, 0.1, 100);
    camera.position.set(...CAMERA.position);
    const material = new THREE.MeshStandardMaterial({ color: new THREE.Color(...DIFFUSE), roughness: 0.5 });
    const ball = new THREE.Mesh(new THREE.SphereGeometry(1, SEGMENTS, SEGMENTS / 2), material);
    const floor = new THREE.Mesh(new THREE.PlaneGeometry(8, 8).rotateX(-Math.PI / 2).translate(0, -1, 0), material);
    const lamp = new THREE.PointLight(0xffffff, Math.PI, 0, 0);
    lamp.position.set(...LAMP);
    // Its count of bounces includes the ray from the eye.
    const settings = { bounces: BOUNCES + 1, renderDelay: 0, minSamples: 0, fadeDuration: 0, rasterizeScene: false };
    const tracer = Object.assign(new WebGLPathTracer(renderer), settings);
    tracer.tiles.set(1, 1);
    tracer.setScene(new THREE.Scene().add(ball, floor, lamp), camera);
    return async (samples) => {
      for (tracer.reset(), tracer.renderSample(); tracer.samples < samples; tracer.renderSample()) {
        await new Promise((resolve) => setTimeout(resolve));
      }
      finish(renderer.getContext());
    };
  },
};

globalThis.bench = {
  async trace(who) {
    let draw;
    const first = await timed(() => (draw = TRACERS[who]())(1));
    return { first, sample: (await timed(() => draw(SAMPLES))) / SAMPLES };
  },
};
