import { qualifiersOf } from '../analyse';
import type { Analysis, Variable } from '../analysis';
import { firstOf, lastOf, spanOf, type Node } from '../parse';
import type { Rewrite } from '../rewrite';
import { arrayOf } from '../types';

/** The declarations of global variables that are not `const`. */
export const changingGlobals = ({ program }: Analysis): Node<'declarator_list'>[] =>
  program.flatMap((node) => {
    if (node.type !== 'declaration_statement' || node.declaration.type !== 'declarator_list') return [];
    const { specified_type, declarations } = node.declaration;
    return declarations.length > 0 && !qualifiersOf(specified_type.qualifiers).includes('const')
      ? node.declaration
      : [];
  });

/**
 * Turns `float a = b;` into `float a; void start() { a = b; }`, and returns the names of those functions. So one light
 * leaves nothing behind for the next, and a global's first value may depend on a parameter.
 */
export function restartGlobals(analysis: Analysis, rewrite: Rewrite, prefix: string): string[] {
  return changingGlobals(analysis).flatMap(({ specified_type, declarations }) => {
    const { specifier } = specified_type.specifier;
    const isStruct = specifier.type === 'struct';
    const element = rewrite.text(firstOf(isStruct ? specifier.typeName : specifier));
    if (isStruct) rewrite.replace([lastOf(specifier), lastOf(specified_type)], '};');
    else rewrite.replace(spanOf(specified_type), '');

    return declarations.map((declaration) => {
      const { identifier, equal } = declaration;
      const [at, end] = [firstOf(identifier), lastOf(declaration) + 1];
      const [name, start] = [rewrite.text(at), `${prefix}Start${at}`];
      const array = arrayOf((analysis.meanings.get(at) as Variable).type);
      const type = array ? `${element}[${array.size}]` : element;
      // WebGL sets a variable with no first value to zero.
      const value = equal ? name : `${type} ${prefix}Zero; ${name} = ${prefix}Zero`;
      rewrite.replace([at, equal ? firstOf(equal) - 1 : end - 1], `${type} ${name}; void ${start}() { ${value}`);
      rewrite.rename(end, '; }');
      return start;
    });
  });
}
