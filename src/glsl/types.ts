/** A type as GLSL spells it, such as `vec3` or `float[4]`. Code that the driver will refuse may have none. */
export type Type = string | undefined;

const SCALARS: Record<string, string> = { '': 'float', i: 'int', u: 'uint', b: 'bool' };
/** Desktop GLSL turns each of these into any later one. */
const WIDENING = ['int', 'uint', 'float'];

interface Shape {
  scalar: string;
  rows: number;
  columns: number;
}

/** Of a scalar, a vector or a matrix. */
export function shapeOf(type: Type = ''): Shape | undefined {
  if (Object.values(SCALARS).includes(type)) return { scalar: type, rows: 1, columns: 1 };
  const vector = /^([iub]?)vec([2-4])$/.exec(type);
  if (vector) return { scalar: SCALARS[vector[1]], rows: Number(vector[2]), columns: 1 };
  const matrix = /^mat([2-4])(?:x([2-4]))?$/.exec(type);
  return matrix ? { scalar: 'float', rows: Number(matrix[2] ?? matrix[1]), columns: Number(matrix[1]) } : undefined;
}

export function typeFrom(scalar: string, rows: number, columns = 1): string {
  if (columns > 1) return rows === columns ? `mat${rows}` : `mat${columns}x${rows}`;
  return rows === 1 ? scalar : `${scalar === 'float' ? '' : scalar[0]}vec${rows}`;
}

/** The size is 0 where it is left to an initial value. */
export function arrayOf(type: Type = ''): { element: string; size: number } | undefined {
  const match = /^(.+)\[(\d*)\]$/.exec(type);
  return match ? { element: match[1], size: Number(match[2]) } : undefined;
}

/** What `[i]` gives. */
export function elementOf(type: Type): Type {
  const shape = shapeOf(type);
  return shape ? typeFrom(shape.scalar, shape.columns > 1 ? shape.rows : 1) : arrayOf(type)?.element;
}

/** `type` with the kind of number that `other` has, if desktop GLSL would make it so. */
export function widened(type: Type, other: Type): Type {
  const [own, wanted] = [shapeOf(type), shapeOf(other)];
  if (!own || !wanted || own.scalar === 'bool') return type;
  return WIDENING.indexOf(wanted.scalar) > WIDENING.indexOf(own.scalar) ? typeFrom(wanted.scalar, own.rows) : type;
}

export const widensTo = (from: Type, to: Type): boolean => from !== to && widened(from, to) === to;

/** The result of arithmetic on two types with the same kind of number. */
export function resultOf(operator: string, left: Type, right: Type): Type {
  const [a, b] = [shapeOf(left), shapeOf(right)];
  if (!a || !b) return undefined;
  if (a.rows === 1 || b.rows === 1) return a.rows === 1 ? right : left;
  if (operator !== '*' || a.columns * b.columns === 1) return left;
  return a.columns === 1 ? typeFrom('float', b.columns) : typeFrom('float', a.rows, b.columns);
}
