// The benchmark's side in the browser.
import { createElement } from 'react';
import { LightingCanvas } from 'react-lighting-widgets';
import { loadModel } from 'react-lighting-widgets/models';
import { waitForLighting } from 'react-lighting-widgets/testing';
import { createRoot } from 'react-dom/client';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { PLYLoader } from 'three/addons/loaders/PLYLoader.js';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';

/** From a File to three.js's geometry. */
async function loadWithThree(format, file) {
  if (format === 'OBJ') return new OBJLoader().parse(await file.text()).children[0].geometry;
  const bytes = await file.arrayBuffer();
  if (format.endsWith('STL')) return new STLLoader().parse(bytes);
  if (format.endsWith('PLY')) return new PLYLoader().parse(bytes);
  return (await new GLTFLoader().parseAsync(bytes, '')).scene.children[0].geometry;
}

const sides = {
  ours: async (_, file) => (await loadModel(file)).parts[0].geometry.indices.length / 3,
  async three(format, file) {
    const geometry = await loadWithThree(format, file);
    return (geometry.index ?? geometry.attributes.position).count / 3;
  },
};

const files = new Map();

async function fileAt(url) {
  if (!files.has(url)) files.set(url, new File([await (await fetch(url)).arrayBuffer()], 'model'));
  return files.get(url);
}

async function time(side, format, url, triangles) {
  const file = await fileAt(url);
  globalThis.gc();
  const start = performance.now();
  const read = await sides[side](format, file);
  const ms = performance.now() - start;
  if (read !== triangles) throw new Error(`${side} read ${read} of ${triangles} triangles from ${format}.`);
  return ms;
}

/** The bytes of all typed arrays made during one load, the file's own included. None is counted as freed. */
async function allocated(url) {
  const file = await fileAt(url);
  const names = ['Uint8Array', 'Int32Array', 'Uint32Array', 'Float32Array', 'Float64Array'];
  const buffers = new Set();
  const restore = names.map((name) => {
    const plain = globalThis[name];
    const construct = (target, args) => {
      const array = new target(...args);
      buffers.add(array.buffer);
      return array;
    };
    globalThis[name] = plain.prototype.constructor = new Proxy(plain, { construct });
    return () => (globalThis[name] = plain.prototype.constructor = plain);
  });
  await loadModel(file).finally(() => restore.forEach((undo) => undo()));
  return [...buffers].reduce((sum, buffer) => sum + buffer.byteLength, 0);
}

/** The longest wait of a repeating timer while a mounted canvas loads a file, before and from its first upload. */
async function stalls(url) {
  const src = new File([await fileAt(url)], 'model');
  const host = document.body.appendChild(document.createElement('div'));
  const root = createRoot(host);
  const show = async (geometry) => {
    root.render(
      createElement(LightingCanvas, { scene: { objects: [{ geometry }] }, style: { width: 640, height: 480 } }),
    );
    await new Promise((resolve) => setTimeout(resolve, 50));
    await waitForLighting(host, { timeout: 300_000 });
  };
  await show('sphere');
  const longest = { loading: 0, drawing: 0 };
  let phase = 'loading';
  const { bufferData } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.bufferData = function (...args) {
    phase = 'drawing';
    return bufferData.apply(this, args);
  };
  let last = performance.now();
  const tick = () => {
    longest[phase] = Math.max(longest[phase], performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await show({ type: 'model', src });
  tick();
  clearInterval(timer);
  WebGL2RenderingContext.prototype.bufferData = bufferData;
  root.unmount();
  host.remove();
  return longest;
}

globalThis.bench = { time, allocated, stalls };
