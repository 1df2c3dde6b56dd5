import { typeFrom } from './types';

export interface Signature {
  result: string;
  parameters: string[];
  /** The places of the `out` and `inout` parameters. */
  outputs: number[];
}

/**
 * The functions of GLSL ES 3.00 that only compute, from chapter 8 of its specification: the result, then the parameters.
 * F, I, U and B are float, int, uint and bool, or their vectors of one size. T is F, I or U, and t is its scalar.
 */
const TABLE: Record<string, string> = {
  [`radians degrees sin cos tan asin acos sinh cosh tanh asinh acosh atanh exp log exp2 log2 sqrt inversesqrt floor trunc
    round roundEven ceil fract normalize`]: 'F F',
  atan: 'F F, F F F',
  'pow reflect modf': 'F F F',
  'abs sign': 'I I, F F',
  mod: 'F F F, F F float',
  'min max': 'T T T, T T t',
  clamp: 'T T T T, T T t t',
  mix: 'F F F F, F F F float, F F F B',
  step: 'F F F, F float F',
  smoothstep: 'F F F F, F float float F',
  'isnan isinf': 'B F',
  floatBitsToInt: 'I F',
  floatBitsToUint: 'U F',
  intBitsToFloat: 'F I',
  uintBitsToFloat: 'F U',
  'packSnorm2x16 packUnorm2x16 packHalf2x16': 'uint vec2',
  'unpackSnorm2x16 unpackUnorm2x16 unpackHalf2x16': 'vec2 uint',
  length: 'float F',
  'distance dot': 'float F F',
  cross: 'vec3 vec3 vec3',
  faceforward: 'F F F F',
  refract: 'F F F float',
  'lessThan lessThanEqual greaterThan greaterThanEqual': 'B T T',
  'equal notEqual': 'B T T, B B B',
  'any all': 'bool B',
  not: 'B B',
  // M is a matrix and W its transpose; C is one of its columns, and R one of its rows.
  matrixCompMult: 'M M M',
  outerProduct: 'M C R',
  transpose: 'W M',
  determinant: 'float M',
  inverse: 'M M',
};

function meanings(): Record<string, string>[] {
  return [1, 2, 3, 4].flatMap((size) =>
    ['int', 'uint', 'float'].map((t, i) => {
      const [F, I, U, B, T] = ['float', 'int', 'uint', 'bool', t].map((scalar) => typeFrom(scalar, size));
      const [rows, columns] = [Math.max(size, 2), i + 2];
      const [M, W] = [typeFrom('float', rows, columns), typeFrom('float', columns, rows)];
      return { F, I, U, B, T, t, M, W, C: `vec${rows}`, R: `vec${columns}` };
    }),
  );
}

const known = new Map<string, Signature[]>();

/** The overloads of a built-in function. */
export function builtIn(name: string): Signature[] {
  if (known.size === 0) {
    const all = meanings();
    for (const [names, forms] of Object.entries(TABLE)) {
      const spelt = forms.split(', ').flatMap((form) => all.map((one) => form.replace(/\b\w\b/g, (key) => one[key])));
      const overloads = [...new Set(spelt)].map((form) => form.split(' '));
      for (const one of names.split(/\s+/)) {
        const outputs = one === 'modf' ? [1] : [];
        known.set(
          one,
          overloads.map(([result, ...parameters]) => ({ result, parameters, outputs })),
        );
      }
    }
  }
  return known.get(name) ?? [];
}
