import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { LightingCanvas, renderScene } from 'react-lighting-widgets';
import 'react-lighting-widgets/styles.css';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { casesNeeding, supported } from '../reference/cases.ts';

const ring = (count) =>
  Array.from({ length: count }, (_, n) => ({
    type: 'point',
    position: [3 * Math.cos(n), 2, 3 * Math.sin(n)],
    intensity: 2 / count,
  }));

const subjects = {
  teapot: {},
  transparent: { objects: [{ geometry: 'torus', material: 'gold' }], background: 'transparent' },
  manyLights: { objects: [{ geometry: 'sphere' }], lights: ring(40), shading: { interpolation: 'gouraud' } },
  ...Object.fromEntries(supported.map((needs) => [needs, casesNeeding(needs).at(-1).scene])),
};
const others = [...casesNeeding(...supported).map(({ scene }) => scene), ...Object.values(subjects)];

async function fingerprint({ data }) {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', data));
  return { colours: new Set(new Uint32Array(data.buffer)).size, sha256: btoa(String.fromCharCode(...digest)) };
}

/** Draws other pictures, chosen by the seed, then the subjects in a shuffled order. Seed 0 draws nothing else. */
window.drawAfterOthers = async (seed) => {
  // Park and Miller's generator.
  let state = 1 + seed * 7919;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const another = () => ({
    scene: others[below(others.length)],
    antialias: below(2) === 0,
    // One in three has the subjects' size, so that its render target is there to be used again.
    ...(below(3) ? { width: 20 + below(400), height: 20 + below(300) } : { width: 160, height: 120 }),
  });
  const root = createRoot(document.getElementById('root'));
  const show = (figures) => {
    const canvases = figures.map(({ id, width, height, ...props }, n) => (
      <LightingCanvas key={n} id={id} style={{ width, height }} {...props} />
    ));
    flushSync(() => root.render(canvases));
    return waitForLighting();
  };

  const figures = Object.entries(subjects).map(([id, scene]) => ({ id, scene, width: 160, height: 120 }));
  if (seed > 0) {
    const { scene, ...options } = another();
    await renderScene(scene, options);
    // Keys are positions, so these canvases go on to show the subjects.
    await show(Array.from({ length: 1 + below(3) }, another));
    figures.push(another());
    for (let n = figures.length; n > 0; n--) figures.push(...figures.splice(below(n), 1));
  }
  await show(figures);

  const prints = {};
  for (const id of Object.keys(subjects)) prints[id] = await fingerprint(readPixels(document.getElementById(id)));
  prints.renderScene = await fingerprint(await renderScene(subjects.teapot, { width: 160, height: 120 }));
  return prints;
};
