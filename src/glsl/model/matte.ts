import { firstOf, isWithin, spanOf, type Node } from '../parse';
import type { Rewrite } from '../rewrite';
import { shapeOf } from '../types';
import type { CheckedModel } from './check';
import { changingGlobals } from './globals';

/** The places where a model reads one of the material's values, and not a name of its own. */
export const readsOf = ({ meanings, parameters }: CheckedModel, name: string): number[] =>
  [...meanings].flatMap(([at, one]) => (one.origin === 'host' && one.name === name && !parameters.has(name) ? at : []));

/**
 * Sets `ks` to 0, which leaves the diffuse term. Products with `ks` go too: a compiler must keep 0 × f in case f is NaN,
 * and the highlight would be worked out twice.
 */
export function withoutSpecular(model: CheckedModel, rewrite: Rewrite): void {
  const reads = new Set(readsOf(model, 'ks'));
  for (const at of reads) rewrite.rename(at, 'vec3(0.0)');

  const ownCalls = model.calls.flatMap(({ at, routine }) => (routine.origin === 'author' ? at : []));
  const effects = [...model.writes, ...(changingGlobals(model).length > 0 ? ownCalls : [])];
  const isZero = (node: Node): boolean => {
    if (node.type === 'identifier') return reads.has(firstOf(node));
    if (node.type === 'group' || node.type === 'postfix') return isZero(node.expression);
    if (node.type !== 'binary') return false;
    const { literal } = node.operator;
    return literal === '*' ? isZero(node.left) || isZero(node.right) : literal === '/' && isZero(node.left);
  };
  for (const [node, type] of model.types) {
    if (node.type !== 'binary' || shapeOf(type)?.scalar !== 'float' || !isZero(node)) continue;
    const span = spanOf(node);
    if (!effects.some((at) => isWithin(at, span))) rewrite.replace(span, `${type}(0.0)`);
  }
}
