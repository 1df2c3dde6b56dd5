import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { LightingCanvas, LightingProvider, renderScene, ShadingModeToggle } from 'react-lighting-widgets';
import { checkShader } from 'react-lighting-widgets/exercises';
import { loadModel } from 'react-lighting-widgets/models';
import 'react-lighting-widgets/styles.css';
import { pinLighting, readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { casesNeeding, pictureOf, supported } from '../reference/cases.ts';
import { glbOf, gltfOf, ring, writers } from '../support/model-files.js';
import { countColors, shareWithin } from '../support/pixels.ts';
import { verdictOf, VERDICTS } from '../tests/support/verdicts.ts';

const errors = [];
addEventListener('error', (event) => errors.push(event.message));
addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));

async function referenceCases() {
  const results = [];
  for (const entry of casesNeeding(...supported)) {
    const { name, scene, width, height, within } = entry;
    const drawn = await renderScene(scene, { width, height, antialias: false });
    results.push({ name, ...within, measured: shareWithin(drawn, await pictureOf(entry), within.levels) });
  }
  return results;
}

/** Two sizes on the one context. A control changes the first canvas, and must leave the second alone. */
async function twoCanvases() {
  const teapot = { objects: [{ geometry: 'teapot', material: 'brass' }] };
  const torus = { objects: [{ geometry: 'torus', material: 'ruby' }], background: 'transparent' };
  pinLighting();
  createRoot(document.getElementById('root')).render(
    <StrictMode>
      <LightingProvider defaultScene={teapot}>
        <LightingCanvas style={{ width: 320 }} />
        <LightingCanvas style={{ width: 200, height: 180 }} scene={torus} />
        <ShadingModeToggle />
      </LightingProvider>
    </StrictMode>,
  );
  const read = async () => {
    await waitForLighting(document, { atLeast: 2 });
    return [...document.querySelectorAll('.lw-canvas')].map((canvas) => readPixels(canvas));
  };
  const before = await read();
  document.querySelector('input[value=flat]').click();
  const after = await read();
  const flat = await renderScene({ ...teapot, shading: { interpolation: 'flat' } }, { width: 320, height: 240 });
  return {
    sizes: before.map(({ width, height }) => `${width}×${height}`),
    colours: before.map(countColors),
    unchanged: before.map((image, n) => shareWithin(image, after[n])),
    likeRenderScene: [
      shareWithin(after[0], flat),
      shareWithin(after[1], await renderScene(torus, { width: 200, height: 180 }), 2),
    ],
    cornerAlpha: after[1].data[3],
    softEdge: after[1].data.some((value, n) => n % 4 === 3 && value > 0 && value < 255),
  };
}

async function verdicts() {
  const results = [];
  for (const { name, task, answer, verdict } of VERDICTS) {
    results.push({ name, verdict, given: verdictOf(await checkShader(task, answer)) });
  }
  return results;
}

/** Files this large are read as streams, which each engine cuts in its own way. Tells whether each gives its mesh. */
async function largeFiles() {
  const mesh = ring(300, 150);
  const twice = gltfOf(mesh);
  twice.json.meshes.push(structuredClone(twice.json.meshes[0]));
  twice.json.scenes[0].nodes.push(twice.json.nodes.push({ mesh: 1 }) - 1);
  twice.json.extras = 'x'.repeat(70_000);
  const cornersOf = ({ positions, indices }) => Array.from(indices, (i) => positions.subarray(3 * i, 3 * i + 3)).join();
  const results = [];
  for (const bytes of [writers['binary STL'](mesh), writers.GLB(mesh), glbOf(twice)]) {
    const { parts } = await loadModel(new File([bytes], 'model'));
    results.push(parts.map(({ geometry }) => cornersOf(geometry) === cornersOf(mesh)));
  }
  return results;
}

window.measure = async () => ({
  cases: await referenceCases(),
  page: await twoCanvases(),
  teapot: [...(await renderScene({}, { width: 320, height: 240 })).data],
  verdicts: await verdicts(),
  files: await largeFiles(),
  errors,
});
