import { budgetLoops, fixSizes } from '../budgets';
import { isInConstant } from '../desktop';
import { spanOf } from '../parse';
import { Rewrite } from '../rewrite';
import type { Note } from './notes';
import type { ReadShader } from './read';

/** The calls of `pow` that are worked out for each pixel or vertex. One in a constant's value has to stay built in. */
export function powersIn({ calls, tokens, meanings }: ReadShader): number[] {
  const bodies = [...meanings.values()].flatMap((one) => (one.kind === 'function' && one.body ? [one.body] : []));
  return calls
    .filter(({ routine, at }) => routine.origin === 'glsl' && routine.name === 'pow' && !isInConstant(tokens, at))
    .map(({ at }) => at)
    .filter((at) => bodies.some(([first, last]) => first <= at && at <= last));
}

/** A learner's shader, ready to stand between the files of shaders/learner. Notes are numbered from 1 in `all`. */
export function writeShader(shader: ReadShader, all: Note[]): string {
  const { tokens, meanings, ports, stage, main } = shader;
  const rewrite = new Rewrite(tokens);
  // A phone would make the verdict depend on its precision.
  tokens.forEach(({ text }, at) => /^(low|medium)p$/.test(text) && rewrite.rename(at, 'highp'));
  meanings.forEach((meaning, at) => meaning === main && rewrite.rename(at, 'lw_main'));
  powersIn(shader).forEach((at) => rewrite.rename(at, 'lw_pow'));
  // The colour becomes a plain variable, which the library's main passes on.
  const color = ports.find(({ way }) => stage === 'fragment' && way === 'out');
  color?.qualifiers.forEach((span) => rewrite.replace(span, ''));
  all.forEach((note, i) => note.stage === stage && rewrite.wrap(spanOf(note.expression), `lw_note(${i + 1}, (`, '))'));
  fixSizes(shader, rewrite);
  budgetLoops(shader, rewrite, shader.sizeOf, 'lw_steps');
  return `${rewrite.print()}\n${color ? `#define LW_COLOR ${color.token.text}` : ''}`;
}
