import { qualifiersOf } from '../analyse';
import { firstOf, spanOf, type Node } from '../parse';
import type { Type } from '../types';
import type { Stage } from './inputs';
import type { ReadShader } from './read';

/** A value that a line of a learner's shader works out. */
export interface Note {
  stage: Stage;
  line: number;
  /** What it is assigned to. A returned value has none. */
  name?: string;
  type: string;
  expression: Node;
}

const NOTED_TYPES = ['float', 'vec2', 'vec3', 'vec4', 'int', 'bool'];

function* nodesIn(value: unknown): Generator<Node> {
  if (typeof value !== 'object' || !value) return;
  if ('type' in value) yield value as Node;
  for (const [key, inner] of Object.entries(value)) if (key !== 'location') yield* nodesIn(inner);
}

/** The last value that each line declares, assigns or returns, within a function. */
export function notesOf({ program, tokens, types, stage }: ReadShader): Note[] {
  const notes = new Map<number, Note>();
  function add(start: Node, expression: Node | null | undefined, target?: Node): void {
    const type: Type = expression ? types.get(expression) : undefined;
    if (!NOTED_TYPES.includes(type!)) return;
    const [first, last] = target ? spanOf(target) : [0, -1];
    const name = tokens.slice(first, last + 1).reduce((text, token) => text + token.text, '') || undefined;
    const { line } = tokens[firstOf(start)];
    notes.set(line, { stage, line, name, type: type!, expression: expression! });
  }

  for (const node of nodesIn(program.filter(({ type }) => type === 'function'))) {
    if (node.type === 'return_statement') add(node, node.expression);
    else if (node.type === 'expression_statement' && node.expression.type === 'assignment') {
      add(node, node.expression, node.expression.left);
    } else if (node.type === 'declarator_list' && !qualifiersOf(node.specified_type.qualifiers).includes('const')) {
      for (const { identifier, initializer } of node.declarations) add(identifier, initializer, identifier);
    }
  }
  return [...notes.values()].sort((a, b) => a.line - b.line);
}
