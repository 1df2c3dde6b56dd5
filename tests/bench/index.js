// Runs the benchmark. Usage: npm run bench -- [GROUP...]
import { benchLoaders } from './loaders.js';
import { benchModels } from './models.js';
import { benchRendering, GROUPS } from './render.js';
import { isMissed, print } from './report.js';

const all = [...Object.keys(GROUPS), 'models', 'loaders'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => !all.includes(name));
if (unknown) throw new Error(`No group "${unknown}"; use ${all.join(', ')}.`);

function report(line) {
  print(line);
  if (isMissed(line)) process.exitCode = 1;
}

const rendering = chosen.filter((name) => name in GROUPS);
if (rendering.length) await benchRendering(rendering, report);
if (chosen.includes('models')) await benchModels(report);
if (chosen.includes('loaders')) (await benchLoaders()).forEach(report);
