export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** One line of the report. A value meets its target if it is no larger. */
export const row = (name, value, target, detail = '') => ({ name, value, target, detail });

/** The ratio of two medians, with both beside it. */
export function ratio(name, ours, theirs, target, unit = 'ms') {
  const [a, b] = [ours, theirs].map((values) => median([values].flat()));
  return row(name, a / b, target, `${+a.toPrecision(3)} / ${+b.toPrecision(3)} ${unit}`);
}

export const isMissed = ({ value, target }) => target !== undefined && !(value <= target);

export function print(line) {
  const verdict = line.target === undefined ? '' : `${isMissed(line) ? 'MISSED' : 'met'} (${line.target})`;
  console.log(line.name.padEnd(58), line.value.toFixed(2).padStart(8), verdict.padEnd(14), line.detail);
}
