/** A long job that pauses often, so that its caller may let the page breathe. A number is the share done, 0 to 1. */
export type Work<T> = Generator<number | void, T, void>;

/** True at every 16,384th step of a loop, which is about a millisecond apart. */
export const isDue = (step: number): boolean => (step & 16383) === 16383;

/** Does a job without a pause. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
