import type { Work } from './work';

/** Half a frame at 60 Hz. */
const SLICE_MS = 8;

/** Unlike a timer, neither of these is slowed down when nested or in a background tab. */
function nextTask(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (run: () => void) => void };
  return new Promise((resolve) => {
    if (setImmediate) return setImmediate(resolve);
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Returns a function that lets the page run once a slice of time is used up, and throws once `signal` has aborted. */
export function createPacer(signal?: AbortSignal): () => Promise<void> {
  let sliceStart = performance.now();
  return async () => {
    if (performance.now() - sliceStart > SLICE_MS) {
      await nextTask();
      sliceStart = performance.now();
    }
    if (signal?.aborted) throw signal.reason;
  };
}

export async function runPaced<T>(
  work: Work<T>,
  pause: () => Promise<void>,
  report?: (share: number) => void,
): Promise<T> {
  for (;;) {
    await pause();
    const step = work.next();
    if (step.done) return step.value;
    if (step.value) report?.(step.value);
  }
}

/** Runs work to its end without freezing the page. */
export const runInSlices = <T>(work: Work<T>, signal?: AbortSignal): Promise<T> => runPaced(work, createPacer(signal));
