// Runs the benchmark. Usage: npm run bench -- [GROUP...]
import { benchLoaders } from './loaders.js';
import { benchModels } from './models.js';
import { benchPage, GROUPS, tracerGroup } from './render.js';
import { isMissed, print } from './report.js';

const all = [...Object.keys(GROUPS), 'models', 'loaders'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => ![...all, 'tracer'].includes(name));
if (unknown) throw new Error(`No group "${unknown}"; use ${all.join(', ')} or tracer.`);

function report(line) {
  print(line);
  if (isMissed(line)) process.exitCode = 1;
}

const rendering = chosen.flatMap((name) => GROUPS[name] ?? []);
if (rendering.length) await benchPage('render', rendering, report);
if (chosen.includes('tracer')) await benchPage('tracer', [tracerGroup], report);
if (chosen.includes('models')) await benchModels(report);
if (chosen.includes('loaders')) (await benchLoaders()).forEach(report);
