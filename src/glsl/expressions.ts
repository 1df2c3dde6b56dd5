import type { Routine } from './analysis';
import { builtIn, type Signature } from './builtins';
import { quote } from './error';
import { firstOf, spanOf, type Node } from './parse';
import type { Reader } from './reader';
import { arrayOf, elementOf, resultOf, shapeOf, typeFrom, widened, widensTo, type Type } from './types';

/** `type`, or an array of it. */
export function withSize(reader: Reader, type: Type, brackets?: Node<'array_specifier'>[] | null): Type {
  if (!brackets?.length) return type;
  const [{ expression }] = brackets;
  if (brackets.length > 1 || arrayOf(type)) reader.refuse(brackets[0], 'GLSL ES has no arrays of arrays.');
  if (!expression) return `${type}[]`;
  typeOf(reader, expression);
  const size = reader.constant(expression) ?? 0;
  if (size < 1 || size >= 2 ** 31) {
    reader.refuse(expression, "An array's size must be above 0, and be made of whole numbers and const ints.");
  }
  reader.found.sizes.push({ span: spanOf(expression), size });
  return `${type}[${size}]`;
}

/** The type that a keyword or a struct's name stands for. */
export function namedType(reader: Reader, node: Node): string {
  const { kind, text } = reader.found.tokens[firstOf(node)];
  const shape = shapeOf(text);
  if (kind === 'keyword') return shape ? typeFrom(shape.scalar, shape.rows, shape.columns) : text;
  if (reader.find(text)?.kind !== 'struct') reader.refuse(node, `${quote(text)} is not a type.`);
  return (reader.use(node) as { type: string }).type;
}

function noteWrite(reader: Reader, target: Node): void {
  if (target.type === 'group' || target.type === 'postfix') noteWrite(reader, target.expression);
  else if (target.type === 'identifier') reader.found.writes.push(firstOf(target));
  else reader.refuse(target, 'Only a variable can be given a value.');
}

/** Gives two operands the same kind of number. */
function balance(reader: Reader, left: Node, right: Node): [Type, Type] {
  const [a, b] = [typeOf(reader, left), typeOf(reader, right)];
  reader.want(left, widened(a, b));
  reader.want(right, widened(b, a));
  return [widened(a, b), widened(b, a)];
}

function binary(reader: Reader, { operator: { literal }, left, right }: Node<'binary'>): Type {
  if (/^(,|<<|>>)$/.test(literal)) return [typeOf(reader, left), typeOf(reader, right)][Number(literal === ',')];
  const [a, b] = balance(reader, left, right);
  return /^([<>]=?|[=!]=|&&|\|\||\^\^)$/.test(literal) ? 'bool' : resultOf(literal, a, b);
}

/** The parser chains `.a[1]++` from left to right. */
function suffixed(reader: Reader, target: Node, type: Type, suffix: Node): Type {
  for (; suffix.type === 'postfix'; suffix = suffix.postfix) type = suffixed(reader, target, type, suffix.expression);
  if (suffix.type === 'quantifier') {
    typeOf(reader, suffix.expression);
    return elementOf(type);
  }
  if (suffix.type !== 'field_selection') {
    noteWrite(reader, target);
    return type;
  }
  reader.found.fields.add(firstOf(suffix.selection));
  const [name, shape] = [reader.text(suffix.selection), shapeOf(type)];
  return shape ? typeFrom(shape.scalar, Math.min(name.length, 4)) : reader.structs.get(type)?.fields.get(name);
}

function variable(reader: Reader, node: Node): Type {
  const meaning = reader.use(node);
  return meaning.kind === 'variable' ? meaning.type : reader.refuse(node, `${quote(meaning.name)} is not a value.`);
}

/** `a.length()`, in which the parser takes `a` for a type. */
function length(reader: Reader, { expression, postfix }: Node<'postfix'>): Type {
  if (expression.type !== 'type_specifier') typeOf(reader, expression);
  else {
    variable(reader, expression);
    for (const index of expression.quantifier ?? []) if (index.expression) typeOf(reader, index.expression);
  }
  suffixed(reader, expression, undefined, postfix);
  return 'int';
}

function construct(reader: Reader, callee: Node, args: Node[]): Type {
  const element = namedType(reader, callee);
  const type = withSize(reader, element, callee.type === 'type_specifier' ? callee.quantifier : null);
  const fields = [...(reader.structs.get(type)?.fields.values() ?? [])];
  args.forEach((arg, i) => reader.want(arg, arrayOf(type) ? element : fields[i]));
  return arrayOf(type) ? `${element}[${args.length}]` : type;
}

/** The overload that needs the fewest conversions. The author's come first, and so win a tie. */
function choose(candidates: Routine[], types: Type[]): Routine | undefined {
  const cost = ({ parameters }: Routine): number =>
    parameters.length === types.length
      ? parameters.reduce((sum, to, i) => sum + (to === types[i] ? 0 : widensTo(types[i], to) ? 1 : Infinity), 0)
      : Infinity;
  const costs = candidates.map(cost);
  const least = Math.min(...costs);
  return least < Infinity ? candidates[costs.indexOf(least)] : undefined;
}

function call(reader: Reader, node: Node<'function_call'>): Type {
  const callee = node.identifier;
  const args = (node.args ?? []).filter(({ type }) => type !== 'literal' && type !== 'keyword');
  const types = args.map((arg) => typeOf(reader, arg));
  if (callee.type === 'postfix') return length(reader, callee);
  const at = firstOf(node);
  const { kind, text: name } = reader.found.tokens[at];
  if (kind === 'keyword' || reader.find(name)?.kind === 'struct') return construct(reader, callee, args);

  const given = (origin: 'host' | 'glsl', list: Signature[] = []): Routine[] =>
    list.map((signature) => ({ ...signature, kind: 'function', name, origin, overload: 0 }));
  const candidates = [
    ...(reader.routines.get(name) ?? []),
    ...given('host', reader.host.functions.get(name)),
    ...given('glsl', builtIn(name)),
  ];
  if (candidates.length === 0) reader.refuse(node, `No function ${quote(name)} is declared above this line.`);
  const routine = choose(candidates, types);
  if (!routine && !types.includes(undefined)) {
    reader.refuse(node, `No function ${quote(name)} takes (${types.join(', ')}).`);
  }
  // With an argument at fault, the driver has more to say.
  const chosen = routine ?? candidates[0];
  reader.found.meanings.set(at, chosen);
  reader.found.calls.push({ at, routine: chosen, args });
  args.forEach((arg, i) =>
    chosen.outputs.includes(i) ? noteWrite(reader, arg) : reader.want(arg, routine?.parameters[i]),
  );
  return routine?.result;
}

function infer(reader: Reader, node: Node): Type {
  switch (node.type) {
    case 'float_constant':
    case 'int_constant':
    case 'uint_constant':
    case 'bool_constant':
      return node.type.replace('_constant', '');
    case 'identifier':
      return variable(reader, node);
    case 'group':
      return typeOf(reader, node.expression);
    case 'unary':
      if (node.operator.literal.length === 2) noteWrite(reader, node.expression);
      return typeOf(reader, node.expression);
    case 'binary':
      return binary(reader, node);
    case 'ternary':
      typeOf(reader, node.expression);
      return balance(reader, node.left, node.right)[0];
    case 'assignment': {
      const [left, right] = [typeOf(reader, node.left), typeOf(reader, node.right)];
      noteWrite(reader, node.left);
      if (!/^(<<|>>)/.test(node.operator.literal)) reader.want(node.right, widened(right, left));
      return left;
    }
    case 'postfix': {
      // Reading one element copies nothing else.
      const read = node.expression.type === 'identifier' ? variable : typeOf;
      return suffixed(reader, node.expression, read(reader, node.expression), node.postfix);
    }
    case 'function_call':
      return call(reader, node);
    case 'initializer_list':
      return reader.refuse(node, 'GLSL ES has no lists in braces. Write float[](1.0, 2.0), or vec2(1.0, 2.0).');
    default:
      return reader.refuse(node, `${quote(reader.text(node))} is not expected here.`);
  }
}

/** Reads an expression: its names, calls and conversions go to the reader. */
export function typeOf(reader: Reader, node: Node): Type {
  const type = reader.nested(node, () => infer(reader, node));
  reader.found.types.set(node, type);
  reader.handle(node, type);
  return type;
}
