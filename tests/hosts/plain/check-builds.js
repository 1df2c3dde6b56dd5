import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataUrl, ring, writers } from '../../support/model-files.js';
import { withPreview } from '../commands.js';
import { complaintsOf } from '../pages.js';

const SCRIPTS = { single: '<script src="standalone.js">', split: '<script type="module" src="elements/index.js">' };

const floor = { geometry: 'plane', scale: 3, position: [0, -1, 0] };
const ball = (material, rest) => ({ geometry: { type: 'sphere', segments: 16 }, material, ...rest });
const lamp = (type) => ({ type, position: [1, 3, 1], direction: [-1, -3, -1] });
const crowd = Array.from({ length: 40 }, (_, i) =>
  ball('gold', { scale: 0.1, position: [(i % 8) / 4 - 1, 0, (i >> 3) / 4] }),
);
const glsl =
  'vec3 reflection(vec3 n, vec3 l, vec3 v) { vec3 sum; for (int i = 0; i < 2; i++) sum += kd; return sum / 3.0; }';

/** Between them they use every feature that loads on first use. */
const SCENES = {
  crowd: { objects: [floor, ...crowd], lights: [lamp('spot')], shading: { shadows: true } },
  area: { objects: [floor, ball('jade')], lights: [lamp('area')], shading: { shadows: true, interpolation: 'flat' } },
  maps: { objects: [ball({ map: 'bricks', normalMap: 'bricks', opacity: 0.7 }, { overlays: { wireframe: true } })] },
  traced: { objects: [floor, ball({ map: 'bricks' })], shading: { illumination: 'global', samples: 2 } },
  models: { objects: [{ ...floor, material: { model: 'microfacet' } }, ball({ model: { glsl } })] },
  ...Object.fromEntries(
    Object.entries(writers).map(([name, write]) => [
      name,
      { objects: [{ geometry: { type: 'model', src: dataUrl(write(ring(12, 6))) } }] },
    ]),
  ),
};

function show(scene) {
  const canvas = Object.assign(document.createElement('lw-canvas'), { scene, style: 'width: 96px' });
  document.body.replaceChildren(canvas);
}

/** The single file has names shortened that the split build keeps. Both draw the same pixels. */
export function checkBuilds(folder, browser, { waitForLighting, readPixels }) {
  for (const [name, script] of Object.entries(SCRIPTS)) {
    const head = `<!doctype html><link rel="icon" href="data:,">${script}</script>`;
    writeFileSync(join(folder, `dist/${name}.html`), head);
  }
  return withPreview(folder, async (url) => {
    const [single, split] = await Promise.all(
      Object.keys(SCRIPTS).map(async (name) => {
        const page = await browser.newPage();
        const complaints = complaintsOf(page);
        await page.goto(`${url}${name}.html`);
        const pictures = {};
        for (const [feature, scene] of Object.entries(SCENES)) {
          await page.evaluate(show, scene);
          await page.evaluate(waitForLighting);
          pictures[feature] = await page.evaluate(`(${readPixels})(document.querySelector('lw-canvas')).data.join()`);
        }
        assert.deepEqual(complaints, []);
        await page.close();
        return pictures;
      }),
    );
    for (const feature of Object.keys(SCENES)) {
      assert.ok(new Set(single[feature].split(',')).size > 20, `${feature}: the picture is blank.`);
      assert.ok(single[feature] === split[feature], `${feature}: the two builds draw different pixels.`);
    }
  });
}
