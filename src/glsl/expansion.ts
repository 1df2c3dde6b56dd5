import type { Analysis, Routine } from './analysis';
import { quote, refuse } from './error';
import { figure, MAX_NESTING, MAX_TOKENS } from './limits';
import type { Span } from './parse';

/**
 * Drivers write every call out in full, so thirty short functions that each call the last one twice are a billion.
 * This refuses such code, and recursion. It returns a measure of any span, in tokens, with its calls written out.
 */
export function checkExpansion({ tokens, calls, bulk, meanings }: Analysis): (span: Span) => number {
  const callees = new Map(calls.map(({ at, routine }) => [at, routine]));
  const measured = new Map<Routine, { size: number; depth: number }>();
  const open: Routine[] = [];

  function measure([first, last]: Span): { size: number; depth: number } {
    let size = 0;
    let depth = 0;
    for (let at = first; at <= last; at++) {
      const callee = callees.get(at);
      const inner = callee?.origin === 'author' ? measureRoutine(callee, at) : { size: 0, depth: 0 };
      size += 1 + inner.size + (bulk.get(at) ?? 0);
      depth = Math.max(depth, inner.depth);
      if (size > MAX_TOKENS) {
        refuse(tokens[at], `With its calls written out, the code passes the limit of ${figure(MAX_TOKENS)} tokens.`);
      }
    }
    return { size, depth: depth + 1 };
  }

  function measureRoutine(routine: Routine, at: number): { size: number; depth: number } {
    const name = quote(routine.name);
    if (open.includes(routine)) refuse(tokens[at], `${name} ends up calling itself, and GLSL has no recursion.`);
    if (!routine.body) refuse(tokens[at], `${name} is declared, but has no body.`);
    if (open.length + (measured.get(routine)?.depth ?? 1) > MAX_NESTING) {
      refuse(tokens[at], `Calls are nested past the limit of ${MAX_NESTING}.`);
    }
    if (!measured.has(routine)) {
      open.push(routine);
      measured.set(routine, measure(routine.body));
      open.pop();
    }
    return measured.get(routine)!;
  }

  const bodies: Span[] = [];
  for (const [at, meaning] of meanings) {
    if (meaning.kind !== 'function' || !meaning.body || bodies.includes(meaning.body)) continue;
    measureRoutine(meaning, at);
    bodies.push(meaning.body);
  }
  // What lies between the functions: global arrays, and calls in initial values.
  bodies.sort(([a], [b]) => a - b).push([tokens.length, tokens.length]);
  let total = 0;
  bodies.forEach(([first], i) => {
    total += measure([i > 0 ? bodies[i - 1][1] + 1 : 0, first - 1]).size;
    if (total > MAX_TOKENS) refuse(tokens[first - 1], `Global values pass the limit of ${figure(MAX_TOKENS)} tokens.`);
  });
  return (span) => measure(span).size;
}
