import { afterEach, expect, test, vi } from 'vitest';
import { Pace } from '../../src/renderer/tracer/pace';

afterEach(() => vi.restoreAllMocks());

/** Traces 16 samples on a clock of its own. The page looks every `lag` ms, or if `blocks` only once the GPU is free. */
function simulate({ lag, rowMs, blocks = false, rows = 16 * 120 }) {
  let [now, free, longest] = [0, 0, 0];
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const gl = { UNSIGNALED: 1, fenceSync: () => ({}), deleteSync() {}, flush() {} };
  const pace = new Pace({ ...gl, getSyncParameter: () => Number(now < free) }, { width: 160, height: 120 });
  while (rows > 0) {
    const count = Math.min(pace.next(), rows);
    if (count) {
      pace.send();
      rows -= count;
      free = now + count * rowMs;
      longest = Math.max(longest, count * rowMs);
    }
    now = Math.max(now + lag, blocks ? free : 0);
  }
  return { total: Math.max(now, free), longest };
}

test.each([50, 100, 200])('a page that looks every %i ms is within 3× of one at 60 fps', (lag) => {
  const work = { rowMs: 1, rows: 3000 };
  expect(simulate({ ...work, lag }).total).toBeLessThan(3 * simulate({ ...work, lag: 16 }).total);
});

test('slices stay short where it is the GPU that holds the page up', () => {
  expect(simulate({ lag: 16, rowMs: 2, blocks: true, rows: 20_000 }).longest).toBeLessThan(120);
});
