import { Lease, type Need } from './assets';

const HOLD_MS = 1000;

let occasions = 0;

/**
 * Runs calls that have no component to own their assets, such as `renderScene`. They tend to come in runs, so what the
 * last one used is held for a moment; then `onIdle` is called.
 */
export function createOneOffRunner(
  onIdle?: () => void,
): <T, R>(build: (need: Need, occasion: number) => T, consume: (built: T) => R | Promise<R>) => Promise<R> {
  let last: { lease: Lease; built: unknown } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let running = 0;

  function rest(): void {
    if (running) return;
    last?.lease.release();
    last = undefined;
    onIdle?.();
  }

  return async (build, consume) => {
    const lease = new Lease();
    const occasion = ++occasions;
    running++;
    try {
      const built = await lease.finish((need) => build(need, occasion));
      const result = await consume(built);
      last?.lease.release();
      last = { lease, built };
      return result;
    } catch (error) {
      lease.release();
      throw error;
    } finally {
      running--;
      clearTimeout(timer);
      timer = setTimeout(rest, HOLD_MS);
      // In Node, the hold must not keep a script from ending.
      (timer as { unref?(): void }).unref?.();
    }
  };
}
