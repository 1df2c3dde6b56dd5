/**
 * The kinds of step in a parsing expression grammar, for one text. A matcher is a function that gives what it read and
 * moves on, or gives `FAILED` and stays. This function's own text goes into the bundles, so it may import nothing.
 */
export function matchersFor(input) {
  const FAILED = {};
  const tokens = {};
  let position = 0;
  let actionStart = 0;
  let furthestMiss = 0;
  let silence = 0;

  const miss = () => {
    if (!silence && position > furthestMiss) furthestMiss = position;
    return FAILED;
  };
  const take = (text) => ((position += text.length), text);
  const silently = (matcher) => {
    silence++;
    const result = matcher();
    silence--;
    return result;
  };

  const literal = (text) => () => (input.startsWith(text, position) ? take(text) : miss());
  const character = (pattern) => () => (pattern.test(input.charAt(position)) ? take(input[position]) : miss());
  const sequence =
    (action, ...parts) =>
    () => {
      const start = position;
      const results = [];
      for (const part of parts) {
        const result = part();
        if (result === FAILED) return ((position = start), FAILED);
        results.push(result);
      }
      actionStart = start;
      return action(...results);
    };
  const choice =
    (...options) =>
    () => {
      for (const option of options) {
        const result = option();
        if (result !== FAILED) return result;
      }
      return FAILED;
    };
  const optional = (matcher) => choice(matcher, () => null);
  const repeat = (least, matcher) => () => {
    const results = [];
    for (let result; (result = matcher()) !== FAILED;) results.push(result);
    return results.length < least ? FAILED : results;
  };
  const textOf = (matcher) => sequence(() => input.slice(actionStart, position), matcher);
  const not = (matcher) => () => {
    const start = position;
    const result = silently(matcher);
    position = start;
    return result === FAILED ? undefined : FAILED;
  };
  /** Reports a miss at its own start, and none within. One that cannot fail reports a miss at its end. */
  const named = (matcher, cannotFail) => () => {
    const result = silently(matcher);
    if (cannotFail || result === FAILED) miss();
    return result;
  };
  /** Runs once at each place. */
  const rule = (matcher) => {
    const known = new Map();
    return () => {
      const start = position;
      if (!known.has(start)) known.set(start, [matcher(), position]);
      position = known.get(start)[1];
      return known.get(start)[0];
    };
  };
  /** A rule that is one keyword or operator, and what follows it. */
  const token = (action, after, text) => (tokens[text] ??= rule(sequence(action, literal(text), after)));

  /** Where the running action's match starts and ends. */
  const span = () => [actionStart, position];
  /** Gives what the matcher makes of the whole text, or calls `fail` with the furthest place that it missed at. */
  const readAll = (matcher, fail) => {
    const result = matcher();
    if (result !== FAILED && position === input.length) return result;
    if (result !== FAILED) miss();
    return fail(furthestMiss);
  };

  return [literal, character, sequence, choice, optional, repeat, textOf, not, named, rule, token, span, readAll];
}
