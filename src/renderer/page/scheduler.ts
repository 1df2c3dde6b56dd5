/** A picture that wants drawing. */
export interface Job {
  /** Reads the layout. All jobs do so before any draws, so that layout is computed once. */
  prepare(): void;
  draw(): void;
}

/**
 * After this long, the remaining jobs wait for the next frame and the page gets its turn. Each turn costs a gallery
 * the painting of a frame, and a task is felt from 50 ms on.
 */
const FRAME_BUDGET_MS = 40;

const queue = new Set<Job>();
let frame: number | undefined;

function run(): void {
  frame = undefined;
  const jobs = [...queue];
  jobs.forEach((job) => job.prepare());
  const deadline = performance.now() + FRAME_BUDGET_MS;
  for (const job of jobs) {
    // A job that asks again goes to the back of the queue, so none can starve the others.
    if (queue.delete(job)) job.draw();
    if (performance.now() > deadline) break;
  }
  if (queue.size) frame ??= requestAnimationFrame(run);
}

/** Draws `job` in the next frame, once, however often it asks. With nothing to draw there is no frame loop. */
export function schedule(job: Job): void {
  queue.add(job);
  frame ??= requestAnimationFrame(run);
}

export function unschedule(job: Job): void {
  queue.delete(job);
  if (queue.size || frame === undefined) return;
  cancelAnimationFrame(frame);
  frame = undefined;
}
