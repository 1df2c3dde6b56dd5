import type { Analysis } from './analysis';
import { MAX_STEPS, TOKENS_PER_STEP } from './limits';
import { firstOf, spanOf, type Span } from './parse';
import type { Rewrite } from './rewrite';

/**
 * Makes every pass of every loop add to `counter`, a global `highp int` that the caller declares. Once that is past
 * `MAX_STEPS`, all loops end. Call it after any other change to their conditions.
 */
export function budgetLoops(
  { loops }: Analysis,
  rewrite: Rewrite,
  sizeOf: (span: Span) => number,
  counter: string,
): void {
  for (const loop of loops) {
    const step = `(${counter} += ${Math.ceil(sizeOf(spanOf(loop)) / TOKENS_PER_STEP)}) <= ${MAX_STEPS}`;
    const condition = loop.type === 'do_statement' ? loop.expression : loop.condition;
    if (condition) {
      const test = condition.type === 'condition_expression' ? condition.initializer : condition;
      rewrite.wrap(spanOf(test), '(', `) && ${step}`);
    } else if (loop.type === 'for_statement') {
      const at = firstOf(loop.conditionSemi);
      rewrite.wrap([at, at], step, '');
    }
  }
}

/** Spells out each array's size, so that the driver can only make the size that was checked. */
export function fixSizes({ sizes }: Analysis, rewrite: Rewrite): void {
  for (const { span, size } of sizes) rewrite.replace(span, String(size));
}
