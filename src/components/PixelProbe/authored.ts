import { cross } from '../../math/vec3';
import type { GpuCall } from '../../probe/types';
import type { Factor, Reflection } from '../../reflection/model';
import { toRgb } from '../../scene/color';
import type { Defined } from './Definitions';
import { code, letter } from './mathml';

/** One call of an author's model, with what the GPU made of it. */
export type Answered = GpuCall & { result: Reflection };

/** Its diffuse term is its result with no k_s, and its specular term is the rest. */
export const authoredTerms = ({ result }: Answered): Record<'diffuse' | 'specular', Factor[]> => ({
  diffuse: [{ symbol: 'R_0', value: result.diffuse }],
  specular: [{ symbol: { row: ['(', 'R', '−', 'R_0', ')'] }, value: result.specular }],
});

/** The function's arguments, then whatever else its code mentions. */
export function authoredInputs({ n, l, v, tangent, inputs, model }: Answered): Defined[] {
  const { diffuse: kd, specular: ks, shininess, roughness } = inputs;
  const words = new Set(model.glsl.match(/\w+/g));
  const given = Object.entries({ kd, ks, shininess, roughness, tangent, bitangent: cross(n, tangent) });
  const own = Object.entries(model.parameters ?? {}).map(([name, { value }]) => ({
    symbol: code(name),
    value: typeof value === 'boolean' ? String(value) : typeof value === 'number' ? value : toRgb(value),
  }));
  return [
    ...Object.entries({ n, l, v }).map(([name, value]) => ({ symbol: letter(name, name), value, isVector: true })),
    ...given
      .filter(([name]) => words.has(name) && !Object.hasOwn(model.parameters ?? {}, name))
      .map(([name, value]) => ({ symbol: code(name), value, isVector: name.endsWith('tangent') })),
    ...own,
  ];
}
