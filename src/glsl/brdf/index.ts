import type { CustomModel } from '../../scene/types';
import { GlslError, refuse } from '../error';
import { checkModel, findEntry, parameterTypes, readModel } from '../model/check';
import { readSections, type Sections } from './sections';
import { linesOf } from './text';

/** The mark of desktop GLSL, in which a whole number may stand for a float. */
const VERSION = '#version 410';

const ADAPTER = `// The light sent to the eye is pi f (n.l), for a BRDF f.
vec3 reflection(vec3 n, vec3 l, vec3 v) {
  return 3.14159265 * dot(n, l) * BRDF(l, v, n, tangent, bitangent);
}`;

/** Renames whatever the file calls by a name that the adapter needs. */
function makeRoom(sections: Sections): Sections {
  const source = sections.code.map(({ text }) => text).join('\n');
  const words = new Set([...(source.match(/\w+/g) ?? []), ...sections.parameters.keys()]);
  const code = source.replace(/\/\/.*/g, '');
  const taken = ['reflection', 'tangent', 'bitangent'].filter(
    (name) => sections.parameters.has(name) || new RegExp(`\\b${name}\\b`).test(code),
  );
  const rename = (word: string): string => {
    if (!taken.includes(word)) return word;
    let count = 1;
    while (words.has(word + count)) count++;
    return word + count;
  };
  return {
    ...sections,
    parameters: new Map([...sections.parameters].map(([name, parameter]) => [rename(name), parameter])),
    code: sections.code.map(({ text, line }) => ({ text: text.replace(/\w+/g, rename), line })),
  };
}

function modelFrom({ parameters, notes, code }: Sections): CustomModel {
  const head = [VERSION, ...notes, ''];
  const own = [...head, ...code.map(({ text }) => text)].join('\n');
  const macros = ['n', 'l', 'v'].filter((name) => new RegExp(`#\\s*define\\s+${name}\\b`).test(own));
  const glsl = [own, '', ...macros.map((name) => `#undef ${name}`), ADAPTER, ''].join('\n');
  const model = { glsl, parameters: Object.fromEntries(parameters) };
  const types = parameterTypes(model);
  try {
    checkModel(glsl, types);
    return model;
  } catch (error) {
    if (!(error instanceof GlslError)) throw error;
    const { line, message } = error.problem;
    const inFile = line && code[line - head.length - 1];
    if (line && !inFile && !findEntry(readModel(own, types), 'BRDF', 5)) {
      refuse(undefined, 'The shader must define vec3 BRDF(vec3 L, vec3 V, vec3 N, vec3 X, vec3 Y).');
    }
    return refuse(inFile || undefined, message);
  }
}

/**
 * Reads an analytic `.brdf` file of Disney's BRDF Explorer, as text or as bytes in any encoding. Throws an error that
 * names the file's line.
 */
export function parseBrdf(input: string | ArrayBuffer | ArrayBufferView): CustomModel {
  try {
    return modelFrom(makeRoom(readSections(linesOf(input))));
  } catch (error) {
    throw error instanceof GlslError ? new GlslError(error.problem, '.brdf file') : error;
  }
}
