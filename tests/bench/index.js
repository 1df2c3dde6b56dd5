// Runs the benchmark. Usage: npm run bench -- [GROUP...]
import { benchDrawing } from './drawing.js';
import { benchLoaders } from './loaders.js';
import { benchPage, exercisesGroup, GROUPS, modelsGroup, tracerGroup } from './render.js';
import { isMissed, print } from './report.js';

const all = [...Object.keys(GROUPS), 'models', 'exercises', 'loaders', 'drawing'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => ![...all, 'tracer'].includes(name));
if (unknown) throw new Error(`No group "${unknown}"; use ${all.join(', ')} or tracer.`);

function report(line) {
  print(line);
  if (isMissed(line)) process.exitCode = 1;
}

const rendering = chosen.flatMap((name) => GROUPS[name] ?? []);
if (rendering.length) await benchPage('render', rendering, report);
// Each of these has a page of its own.
for (const [name, group] of Object.entries({ models: modelsGroup, exercises: exercisesGroup, tracer: tracerGroup })) {
  if (chosen.includes(name)) await benchPage(name, [group], report);
}
if (chosen.includes('loaders')) (await benchLoaders()).forEach(report);
if (chosen.includes('drawing')) (await benchDrawing()).forEach(report);
