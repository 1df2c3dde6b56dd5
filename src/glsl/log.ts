import type { Problem } from './error';
import { AUTHOR_SOURCE } from './rewrite';

/** `ERROR: 7:12: …` from browsers; `7:12(5): error: …` and `7(12) : error C1008: …` from the drivers behind them. */
const ENTRY = /^(?:ERROR: )?(\d+)(?::(\d+)(?:\(\d+\))?|\((\d+)\)) ?: *(?:error[^:]*: *)?(.*)$/;

/** The errors in a driver's log, one to a line of code. Those outside the author's source have no line. */
export function readLog(log: string): Problem[] {
  const entries = log.split(/[\r\n\0]+/).flatMap((text) => {
    const [, source, line, otherLine, message] = ENTRY.exec(text.trim()) ?? [];
    if (!message || /^warning/i.test(message)) return [];
    const plain = message.replace(/^'(.*?)' *: */, (_, token: string) => (token ? `"${token}": ` : '')).trim();
    return { line: Number(source) === AUTHOR_SOURCE ? Number(line ?? otherLine) : undefined, message: plain };
  });
  const placed = entries.filter(({ line }) => line);
  if (placed.length === 0) return [entries[0] ?? { message: log.trim() || 'The shader does not compile.' }];
  // Later errors on a line follow from its first.
  return placed.filter(({ line }, i) => placed.findIndex((other) => other.line === line) === i);
}
