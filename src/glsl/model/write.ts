import type { Meaning } from '../analysis';
import { budgetLoops, fixSizes } from '../budgets';
import { fromDesktop } from '../desktop';
import { MAX_STEPS } from '../limits';
import { firstOf, spanOf } from '../parse';
import { Rewrite } from '../rewrite';
import type { CheckedModel } from './check';
import { restartGlobals } from './globals';
import { readsOf, withoutSpecular } from './matte';

// Every name starts with the model's `id`. The author's go on with an underscore, and the library's with a capital.

/** GLSL reserves names with two underscores in a row. */
export const privateName = (id: string, name: string): string =>
  /^_|__/.test(name) ? `${id}u_${name.replaceAll('U', 'UU').replaceAll('_', 'Ul')}` : `${id}_${name}`;

/** Puts an author's own names back into a driver's message. */
export const withOwnNames = (message: string): string =>
  message.replace(/\bmodel[\da-f]{16}m?(?:o\d+)?(u?)_(\w+)/g, (_, escaped: string, name: string) =>
    escaped ? name.replace(/U(.)/g, (_, letter) => (letter === 'U' ? 'U' : '_')) : name,
  );

/** A copy of the author's code, and `vec3 PREFIXSafely(n, l, v)`, which calls it. */
function copyOf(model: CheckedModel, id: string, isMatte: boolean): string {
  const prefix = isMatte ? `${id}m` : id;
  const rewrite = new Rewrite(model.tokens);
  // Each overload gets a name of its own, so that the driver calls the one that was measured.
  const nameOf = (one: Meaning): string =>
    privateName(one.kind === 'function' ? `${prefix}o${one.overload}` : prefix, one.name);

  for (const [at, meaning] of model.meanings) {
    const type = meaning.kind === 'variable' && model.parameters.get(meaning.name);
    const name = privateName(id, meaning.name);
    if (meaning.origin === 'author') rewrite.rename(at, nameOf(meaning));
    else if (type) rewrite.rename(at, type === 'bool' ? `(${name} > 0.5)` : name);
  }
  const helpers = model.desktop ? fromDesktop(model, rewrite, prefix) : [];
  fixSizes(model, rewrite);
  if (isMatte) withoutSpecular(model, rewrite);
  budgetLoops(model, rewrite, model.sizeOf, `${id}Steps`);
  const starts = restartGlobals(model, rewrite, prefix);
  // A default precision would hold for the library's code that follows.
  for (const node of model.program) {
    if (model.tokens[firstOf(node)].text === 'precision') rewrite.replace(spanOf(node), '');
  }

  const hasLoops = model.loops.length > 0;
  const body = [
    // A point that ran out of steps gets none for its other lights.
    hasLoops && `if (${id}Steps <= ${MAX_STEPS}) ${id}Steps = 0;`,
    ...starts.map((start) => `${start}();`),
    `vec3 color = ${nameOf(model.entry)}(n, l, v);`,
    // By its bits, since compilers may take it that nothing is NaN.
    'highp uvec3 bits = floatBitsToUint(color) & 0x7fffffffu;',
    'bool isFinite = max(bits.r, max(bits.g, bits.b)) < 0x7f800000u;',
    'modelFault = isFinite ? 3 * int(min(color.r, min(color.g, color.b)) < -1e-6) : 2;',
    hasLoops && `if (${id}Steps > ${MAX_STEPS}) { modelFault = 1; isFinite = false; }`,
    'return mix(vec3(0.0), max(color, 0.0), bvec3(isFinite));',
  ];
  return [...helpers, rewrite.print(), routine(`${prefix}Safely`, body)].join('\n');
}

const routine = (name: string, body: (string | false)[]): string =>
  `vec3 ${name}(vec3 n, vec3 l, vec3 v) {\n${body.map((line) => (line ? `  ${line}\n` : '')).join('')}}`;

/** The `glsl` of a `Model`. The diffuse term is the result with `ks` = 0, and the specular term is the rest. */
export function writeModel(model: CheckedModel, id: string): string {
  const hasSpecular = readsOf(model, 'ks').length > 0;
  const [whole, matte] = [`${id}Safely(n, l, v)`, `${id}mSafely(n, l, v)`];
  return [
    model.loops.length > 0 && `highp int ${id}Steps = 0;`,
    copyOf(model, id, false),
    hasSpecular && copyOf(model, id, true),
    routine('diffuseReflection', [`return ${hasSpecular ? matte : whole};`]),
    routine(
      'specularReflection',
      hasSpecular ? [`vec3 diffuse = ${matte};`, `return ${whole} - diffuse;`] : ['return vec3(0.0);'],
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}
