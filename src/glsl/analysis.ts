import type { Signature } from './builtins';
import type { Node, Shader, Span } from './parse';
import type { Type } from './types';

/** Who declared a name: the code itself, the program round it, or GLSL. */
export type Origin = 'author' | 'host' | 'glsl';

export interface Variable {
  kind: 'variable';
  name: string;
  origin: Origin;
  type: Type;
  /** Of a `const int`. */
  value?: number;
}

export interface Struct {
  kind: 'struct';
  name: string;
  origin: Origin;
  /** Unlike the name, this is another for a struct that hides one. */
  type: string;
  fields: Map<string, Type>;
  numbers: number;
}

export interface Routine extends Signature {
  kind: 'function';
  name: string;
  origin: Origin;
  /** How many of the author's functions had this name before. */
  overload: number;
  body?: Span;
}

export type Meaning = Variable | Struct | Routine;

/** The names that the code may use without declaring them. Its own hide them. */
export interface Host {
  variables: ReadonlyMap<string, string>;
  functions: ReadonlyMap<string, Signature[]>;
}

/** What a shader's names and expressions mean. A number is a place in `tokens`. */
export interface Analysis extends Shader {
  /** For every name but those of fields, where it is declared and where it is used. */
  meanings: Map<number, Meaning>;
  /** The names of fields, swizzles and layouts. */
  fields: Set<number>;
  /** Every expression, inner ones first. */
  types: Map<Node, Type>;
  /** Where desktop GLSL would turn whole numbers into another type, and GLSL ES will not. Inner ones first. */
  conversions: { node: Node; to: string }[];
  calls: { at: number; routine: Routine; args: Node[] }[];
  /** The names of variables that are being assigned to. */
  writes: number[];
  loops: Node<'for_statement' | 'while_statement' | 'do_statement'>[];
  /** Each array size that is spelt out, with its value. */
  sizes: { span: Span; size: number }[];
  /** The numbers that are made or copied at a token, where a whole array or struct is. */
  bulk: Map<number, number>;
}
