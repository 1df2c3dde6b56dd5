import { cpSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packedRings } from '../../support/compressed-files.js';
import { dataUrl, ring, writers } from '../../support/model-files.js';
import { inEngines } from '../browsers/drivers.js';
import { bin, importFrom, run } from '../commands.js';
import { withBrowser } from '../pages.js';
import { checkArticle } from './check-article.js';
import { checkBuilds } from './check-builds.js';
import { checkParity } from './check-parity.js';

const HOSTILE = `it's "</lw-canvas><script>throw 1</script>" &amp; --> {{x}} \\ \u2028 é`;

/** What cases.js takes as given. A page from disk can import no module. */
async function writeGiven(folder, { waitForLighting, pinLighting, readPixels }) {
  const { serializeScene } = await importFrom(folder, 'react-lighting-widgets/core');
  const { files } = packedRings();
  const urlOf = (name) => `data:model/gltf-binary;base64,${Buffer.from(files[name]).toString('base64')}`;
  const values = {
    LINK: serializeScene({ background: 'cyan', objects: [] }, { format: 'link' }),
    MODELS: { meshopt: urlOf('meshopt.glb'), draco: urlOf('draco.glb') },
    FORMATS: {
      ...Object.fromEntries(Object.entries(writers).map(([name, write]) => [name, dataUrl(write(ring(12, 6)))])),
      ZIP: dataUrl(files['ring.zip']),
    },
    GENERATED: {
      objects: [
        { id: HOSTILE, geometry: 'torus', material: { diffuse: 'teal', map: 'bricks' }, rotation: [60, 0, 10] },
      ],
      lights: [{ id: HOSTILE, type: 'spot', position: [1, 3, 3], direction: [-1, -3, -3], softness: 0.5 }],
      shading: { model: 'phong', shadows: true },
    },
  };
  const constants = Object.entries(values).map(([name, value]) => `const ${name} = ${JSON.stringify(value)};`);
  writeFileSync(
    join(folder, 'given.js'),
    `\ufeff${[waitForLighting, pinLighting, readPixels, ...constants].join('\n')}`,
  );
}

export async function check(folder) {
  const { resolve } = createRequire(join(folder, 'package.json'));
  cpSync(resolve('react-lighting-widgets/standalone.js'), join(folder, 'standalone.js'));
  const testing = await importFrom(folder, 'react-lighting-widgets/testing');
  await writeGiven(folder, testing);
  inEngines(join(import.meta.dirname, 'check-engines.js'), folder);

  run(folder, bin(folder, 'vite'), ['build']);
  // As a static host would serve them, with no bundler in between.
  cpSync(join(resolve('react-lighting-widgets/elements'), '..'), join(folder, 'dist/elements'), { recursive: true });
  cpSync(join(folder, 'standalone.js'), join(folder, 'dist/standalone.js'));
  await withBrowser(async (browser) => {
    await checkArticle(folder, browser, testing);
    await checkBuilds(folder, browser, testing);
    await checkParity(folder, browser, testing);
  });
}
