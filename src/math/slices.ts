/** Long work, written as a generator that yields wherever it may pause. */
export type Work<T> = Generator<void, T>;

/** Short enough to leave most of a frame to the page. */
const SLICE_MS = 12;

/** Lets the page handle input and draw. A message comes back at once, where a timer would wait 4 ms. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Runs work to its end without freezing the page. */
export async function runInSlices<T>(work: Work<T>, signal?: AbortSignal): Promise<T> {
  for (let deadline = performance.now() + SLICE_MS; ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    await nextTask();
    if (signal?.aborted) throw signal.reason;
    deadline = performance.now() + SLICE_MS;
  }
}
