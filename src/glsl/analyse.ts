import type { Analysis, Host, Routine, Struct } from './analysis';
import { quote, refuse } from './error';
import { namedType, typeOf, withSize } from './expressions';
import { firstOf, lastOf, spanOf, type Node, type Shader } from './parse';
import { Reader } from './reader';
import { arrayOf, type Type } from './types';

export const qualifiersOf = (nodes?: Node[] | null): string[] =>
  (nodes ?? []).map((node) => (node.type === 'keyword' ? node.token : 'layout'));

function members(reader: Reader, list: Node<'struct_declaration'>[]): [Node, Type][] {
  return list.flatMap(({ declaration: { specified_type, declarations } }) => {
    const type = specified(reader, specified_type.specifier);
    return declarations.map((one): [Node, Type] => [one.identifier, withSize(reader, type, one.quantifier)]);
  });
}

function struct(reader: Reader, node: Node<'struct'>): string {
  const name = node.typeName ? reader.text(node.typeName) : reader.refuse(node, 'Give this struct a name.');
  const type = reader.structs.has(name) ? `${name}#${reader.structs.size}` : name;
  const made: Struct = { kind: 'struct', name, origin: 'author', type, fields: new Map(), numbers: 0 };
  for (const [field, fieldType] of members(reader, node.declarations)) {
    reader.found.fields.add(firstOf(field));
    made.fields.set(reader.text(field), fieldType);
    made.numbers += reader.numbersIn(fieldType);
  }
  reader.structs.set(type, made);
  reader.declare(node.typeName, made);
  reader.handle(node, type);
  return type;
}

function specified(reader: Reader, { specifier, quantifier }: Node<'type_specifier'>): Type {
  const type = specifier.type === 'struct' ? struct(reader, specifier) : namedType(reader, specifier);
  return withSize(reader, type, quantifier);
}

function declareVariable(reader: Reader, node: Node, type: Type, value?: number): void {
  reader.handle(node, type);
  reader.declare(node, { kind: 'variable', name: reader.text(node), origin: 'author', type, value });
}

function variables(reader: Reader, { specified_type, declarations }: Node<'declarator_list'>): void {
  const { qualifiers, specifier } = specified_type;
  for (const layout of qualifiers ?? []) {
    for (let at = firstOf(layout); at <= lastOf(layout); at++) reader.found.fields.add(at);
  }
  // The parser takes the statement `x;` for a type.
  if (declarations.length === 0 && !specifier.quantifier && reader.find(reader.text(specifier))?.kind === 'variable') {
    reader.use(specifier);
    return;
  }
  const base = specified(reader, specifier);
  const isCount = qualifiersOf(qualifiers).includes('const') && (base === 'int' || base === 'uint');
  for (const { identifier, quantifier, initializer } of declarations) {
    const declared = withSize(reader, base, quantifier);
    const given = initializer && typeOf(reader, initializer);
    if (initializer) reader.want(initializer, declared);
    const type = arrayOf(declared)?.size === 0 && arrayOf(given) ? given : declared;
    declareVariable(reader, identifier, type, isCount && initializer ? reader.constant(initializer) : undefined);
  }
}

/** A function, or with no body the promise of one. */
function routine(
  reader: Reader,
  { header, parameters }: Node<'function_prototype'>,
  body?: Node<'compound_statement'>,
): void {
  const name = reader.text(header.name);
  const list = (parameters ?? []).filter(({ specifier }) => reader.text(specifier) !== 'void');
  const result = specified(reader, header.returnType.specifier)!;
  const types = list.map((one) => withSize(reader, specified(reader, one.specifier), one.quantifier)!);
  const outputs = list.flatMap((one, i) => (qualifiersOf(one.qualifier).some((word) => word.endsWith('out')) ? i : []));
  reader.handle(header.name, result);

  const overloads = reader.routines.get(name) ?? [];
  const earlier = overloads.find((one) => one.parameters.join() === types.join());
  if (earlier && ((body && earlier.body) || earlier.outputs.join() !== outputs.join())) {
    reader.refuse(header.name, `${quote(name)} is already declared.`);
  }
  const overload = overloads.length;
  const made: Routine = earlier ?? {
    kind: 'function',
    name,
    origin: 'author',
    overload,
    result,
    parameters: types,
    outputs,
  };
  if (!earlier) reader.routines.set(name, [...overloads, made]);
  reader.declare(header.name, made);

  reader.scoped(() => {
    list.forEach(({ identifier }, i) => identifier && declareVariable(reader, identifier, types[i]));
    if (!body) return;
    made.body = spanOf(body);
    for (const one of body.statements) statement(reader, one, result);
  });
}

/** Reads anything that may stand alone, in a function that returns `result`. */
function statement(reader: Reader, node: Node | null | undefined, result?: Type): void {
  if (!node) return;
  const each = (...nodes: (Node | null | undefined)[]): void =>
    reader.nested(node, () => nodes.forEach((one) => statement(reader, one, result)));
  const block = (...nodes: (Node | null | undefined)[]): void => reader.scoped(() => each(...nodes));

  switch (node.type) {
    case 'function':
      return routine(reader, node.prototype, node.body);
    case 'function_prototype':
      return routine(reader, node);
    case 'declaration_statement':
      return each(node.declaration);
    case 'declarator_list':
      return variables(reader, node);
    case 'condition_expression':
      typeOf(reader, node.initializer);
      return declareVariable(reader, node.identifier, specified(reader, node.specified_type.specifier));
    case 'qualifier_declarator':
      return node.declarations?.forEach((one) => reader.use(one));
    case 'interface_declarator':
      return reader.refuse(node, 'Blocks of uniforms cannot be used here.');
    case 'expression_statement':
      return each(node.expression);
    case 'compound_statement':
      return block(...node.statements);
    case 'if_statement':
      each(node.condition);
      block(node.body);
      return block(...(node.else ?? []));
    case 'switch_statement':
      return block(node.expression, ...node.cases);
    case 'switch_case':
      return each(node.test, ...node.statements);
    case 'default_case':
      return each(...node.statements);
    case 'for_statement':
      reader.found.loops.push(node);
      return block(node.init, node.condition, node.operation, node.body);
    case 'while_statement':
      reader.found.loops.push(node);
      return block(node.condition, node.body);
    case 'do_statement':
      reader.found.loops.push(node);
      block(node.body);
      return each(node.expression);
    case 'return_statement':
      each(node.expression);
      return reader.want(node.expression, result);
    case 'keyword':
    case 'literal':
    case 'precision':
    case 'break_statement':
    case 'continue_statement':
    case 'discard_statement':
      return;
    default:
      typeOf(reader, node);
  }
}

/** Finds what each name means and each expression's type. Refuses unknown names and oversized arrays. */
export function analyse(shader: Shader, host: Host): Analysis {
  const reader = new Reader(shader, host);
  for (const node of shader.program) statement(reader, node);

  // The guards rest on this: no name and no loop has slipped through in a corner of the grammar.
  const { tokens, meanings, fields, loops } = reader.found;
  const guarded = new Set(loops.map((loop) => firstOf(loop.type === 'for_statement' ? loop.for : loop.while)));
  const missed = tokens.find(({ kind, text }, at) =>
    kind === 'name' ? !meanings.has(at) && !fields.has(at) : (text === 'for' || text === 'while') && !guarded.has(at),
  );
  if (missed) refuse(missed, `${quote(missed.text)} is not expected here.`);
  return reader.found;
}
