import type { Analysis, Host, Meaning, Routine, Struct } from './analysis';
import { constantOf } from './constants';
import { quote, refuse } from './error';
import { figure, MAX_DEPTH, MAX_NUMBERS } from './limits';
import { firstOf, spanOf, type Node, type Shader } from './parse';
import { arrayOf, shapeOf, widensTo, type Type } from './types';

/** What is known at one point of a walk through a shader, and what the walk has found. */
export class Reader {
  readonly found: Analysis;
  readonly routines = new Map<string, Routine[]>();
  readonly structs = new Map<Type, Struct>();
  private readonly scopes = [new Map<string, Meaning>()];
  private depth = 0;

  constructor(
    shader: Shader,
    readonly host: Host,
  ) {
    const lists = { conversions: [], calls: [], writes: [], loops: [], sizes: [] };
    this.found = { ...shader, ...lists, meanings: new Map(), fields: new Set(), types: new Map(), bulk: new Map() };
  }

  /** A node's first token. */
  text(node: Node): string {
    return this.found.tokens[firstOf(node)].text;
  }

  refuse(node: Node, message: string): never {
    return refuse(this.found.tokens[firstOf(node)], message);
  }

  nested<Result>(node: Node, read: () => Result): Result {
    if (++this.depth > MAX_DEPTH) this.refuse(node, 'This is too long or too deeply nested: break it into parts.');
    const result = read();
    this.depth--;
    return result;
  }

  scoped(read: () => void): void {
    this.scopes.push(new Map());
    read();
    this.scopes.pop();
  }

  declare(node: Node, meaning: Meaning): void {
    const scope = this.scopes.at(-1)!;
    const earlier = scope.get(meaning.name);
    if (earlier && !(earlier.kind === 'function' && meaning.kind === 'function')) {
      this.refuse(node, `${quote(meaning.name)} is already declared.`);
    }
    scope.set(meaning.name, meaning);
    this.found.meanings.set(firstOf(node), meaning);
  }

  find(name: string): Meaning | undefined {
    for (let i = this.scopes.length - 1; i >= 0; i--) {
      const meaning = this.scopes[i].get(name);
      if (meaning) return meaning;
    }
    const type = this.host.variables.get(name);
    return type ? { kind: 'variable', name, origin: 'host', type } : undefined;
  }

  /** Looks a name up, and notes what it means here. */
  use(node: Node): Meaning {
    const meaning = this.find(this.text(node)) ?? this.refuse(node, `${quote(this.text(node))} is not declared.`);
    this.found.meanings.set(firstOf(node), meaning);
    return meaning;
  }

  /** Notes that a value is wanted as another type. */
  want(node: Node, to: Type): void {
    if (to && widensTo(this.found.types.get(node), to)) this.found.conversions.push({ node, to });
  }

  constant(node: Node): number | undefined {
    const [first, last] = spanOf(node);
    return constantOf(this.found.tokens.slice(first, last + 1), (name) => {
      const meaning = this.find(name);
      return meaning?.kind === 'variable' ? meaning.value : undefined;
    });
  }

  numbersIn(type: Type): number {
    const [array, shape] = [arrayOf(type), shapeOf(type)];
    if (array) return array.size * this.numbersIn(array.element);
    return shape ? shape.rows * shape.columns : (this.structs.get(type)?.numbers ?? 1);
  }

  /** Notes that a whole value of this type is made or copied. */
  handle(node: Node, type: Type): void {
    if (!type || shapeOf(type)) return;
    const [at, numbers] = [firstOf(node), this.numbersIn(type)];
    if (numbers > MAX_NUMBERS) {
      this.refuse(node, `An array or struct may hold ${figure(MAX_NUMBERS)} numbers, and this has ${figure(numbers)}.`);
    }
    this.found.bulk.set(at, (this.found.bulk.get(at) ?? 0) + numbers);
  }
}
